import { type ReactNode, useState } from 'react';
import type { DocumentView } from '@/lib/model/api';
import { ALL_MEDIA } from '@/lib/model/media-choice';
import { ACCESS_LABELS, ACCESS_LEVELS, LICENCES, type ReleaseView } from '@/lib/model/release';
import { request } from '../api/client';
import { DocumentPicker } from '../projects/document-picker';
import { MediaPicker, mediaWithin } from '../recordings/media-picker';
import { Checkbox, Field, Input, Select, TextArea } from '../ui/field';
import { Form } from '../ui/form';
import { Stack } from '../ui/layout';
import styles from './releases.module.css';

const EXTRAS = {
  withText: 'One plain text file for each interview',
  withVrt: 'VRT for Korp',
  withSentences: 'Sentences without personal data, for a dictionary',
} as const;

interface CandidateFormProps {
  projectId: string;
  documents: readonly DocumentView[];
  /** The candidate whose settings it starts from. */
  like?: ReleaseView;
}

export function CandidateForm({ projectId, documents, like }: CandidateFormProps): ReactNode {
  const [documentIds, setDocumentIds] = useState(
    documents.map(({ id }) => id).filter((id) => like?.documentIds.includes(id) ?? true),
  );
  const before = like?.options;
  const [media, setMedia] = useState(before?.media ?? ALL_MEDIA);
  const chosen = documents.filter(({ id }) => documentIds.includes(id));
  async function make({
    access,
    creators,
    doi,
    ...fields
  }: Record<string, FormDataEntryValue>): Promise<void> {
    const options = {
      ...fields,
      ...Object.fromEntries(Object.keys(EXTRAS).map((key) => [key, key in fields])),
      media: mediaWithin(chosen, media),
      doi: doi || undefined,
      creators: (creators as string).split('\n').filter((name) => name.trim()),
    };
    const { id } = await request<ReleaseView>('POST', `/projects/${projectId}/releases`, {
      documentIds,
      access,
      options,
    });
    location.assign(`/project/release/?id=${id}`);
  }
  return (
    <Form action="Freeze and check" disabled={documentIds.length === 0} onSubmit={make}>
      <p className="muted">
        It takes the decisions that are saved now, and no later edit changes it. All that you write
        here is published.
      </p>
      <div className={styles.columns}>
        <Stack>
          <Field label="Title">
            <Input name="title" required defaultValue={before?.title} />
          </Field>
          <Field label="Description">
            <TextArea name="description" rows={2} defaultValue={before?.description} />
          </Field>
          <Field label="Creators" hint="One a line, as they are to be cited.">
            <TextArea
              name="creators"
              rows={2}
              required
              defaultValue={before?.creators.join('\n')}
            />
          </Field>
          <Field label="Publisher">
            <Input name="publisher" required defaultValue={before?.publisher} />
          </Field>
          <Field label="DOI, if one is reserved">
            <Input name="doi" defaultValue={before?.doi} />
          </Field>
        </Stack>
        <Stack>
          <DocumentPicker documents={documents} chosen={documentIds} onChange={setDocumentIds} />
          <MediaPicker documents={chosen} media={media} onChange={setMedia} />
          <Field label="Access">
            <Select name="access" defaultValue={like?.access ?? 'request'}>
              {ACCESS_LEVELS.map((level) => (
                <option key={level} value={level}>
                  {ACCESS_LABELS[level]}
                </option>
              ))}
            </Select>
          </Field>
          <Field label="Licence">
            <Select name="licence" defaultValue={before?.licence}>
              {Object.keys(LICENCES).map((id) => (
                <option key={id}>{id}</option>
              ))}
              <option value="own">Only the terms below</option>
            </Select>
          </Field>
          <Field label="Further terms">
            <TextArea name="terms" rows={2} defaultValue={before?.terms} />
          </Field>
          <Stack gap={1}>
            {(Object.keys(EXTRAS) as (keyof typeof EXTRAS)[]).map((key) => (
              <Checkbox key={key} name={key} defaultChecked={before?.[key]}>
                {EXTRAS[key]}
              </Checkbox>
            ))}
          </Stack>
        </Stack>
      </div>
    </Form>
  );
}
