import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { DocumentView, ProjectView } from '@/lib/model/api';
import { DIARY_KINDS, type DiaryView } from '@/lib/model/progress';
import { capitalised } from '@/lib/text/words';
import { request, useApi } from '../api/client';
import { Loaded } from '../api/loaded';
import { useUser } from '../sign-in/session';
import { IconButton } from '../ui/button';
import { ConfirmDialog } from '../ui/dialog';
import { EmptyState, Notice } from '../ui/feedback';
import { Field, Select, TextArea } from '../ui/field';
import { Form } from '../ui/form';
import { formatDate } from '../ui/format';
import { Item, List, Section, Stack } from '../ui/layout';
import { useLeaveWarning } from '../ui/use-leave-warning';
import styles from './dashboard.module.css';
import { Download } from './download';

export function Diary({ project }: { project: ProjectView }): ReactNode {
  const user = useUser();
  const path = `/projects/${project.id}/diary`;
  const answer = useApi<{ items: DiaryView[]; ownOnly: boolean }>(path);
  const documents =
    useApi<{ items: DocumentView[] }>(`/projects/${project.id}/documents`).data?.items ?? [];
  const [text, setText] = useState('');
  const [deleting, setDeleting] = useState<DiaryView>();
  useLeaveWarning(text.trim() !== '');

  async function add({ kind, documentId }: Record<string, FormDataEntryValue>): Promise<void> {
    await request('POST', path, { kind, text, documentId: documentId || undefined });
    setText('');
    await answer.mutate();
  }
  function item(entry: DiaryView): ReactNode {
    const { id, kind, author, at, document } = entry;
    return (
      <Item
        key={id}
        title={capitalised(kind)}
        detail={[author.name, formatDate(at), document?.fileName].filter(Boolean).join(' · ')}
        below={
          <p className={styles.prose} dir="auto">
            {entry.text}
          </p>
        }
      >
        {(author.id === user.id || project.can.includes('progress.manage')) && (
          <IconButton
            icon={Trash2}
            label={`Delete the entry of ${formatDate(at)}`}
            onClick={() => setDeleting(entry)}
          />
        )}
      </Item>
    );
  }
  const choices = (
    <>
      <Select name="kind" aria-label="Kind">
        {DIARY_KINDS.map((kind) => (
          <option key={kind} value={kind}>
            {capitalised(kind)}
          </option>
        ))}
      </Select>
      <Select name="documentId" aria-label="About">
        <option value="">The whole project</option>
        {documents.map(({ id, fileName }) => (
          <option key={id} value={id}>
            {fileName}
          </option>
        ))}
      </Select>
    </>
  );
  return (
    <Stack gap={5}>
      <Form action="Add to the diary" disabled={!text.trim()} aside={choices} onSubmit={add}>
        <Field
          label="What was decided, or went wrong?"
          hint="The diary is in no export. An entry about a document is deleted with it."
        >
          <TextArea
            rows={3}
            maxLength={10_000}
            dir="auto"
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </Field>
      </Form>
      <Section title="Entries" actions={<Download path={path} />}>
        <Notice>
          {answer.data?.ownOnly &&
            'You see your colleagues’ entries once the independent documents are finished.'}
        </Notice>
        <Loaded from={answer}>
          {({ items }) =>
            items.length > 0 ? (
              <List>{items.map(item)}</List>
            ) : (
              <EmptyState title="No entries yet">
                Write down each decision of principle, for the account of your method.
              </EmptyState>
            )
          }
        </Loaded>
      </Section>
      {deleting && (
        <ConfirmDialog
          title="Delete this entry?"
          action="Delete"
          onConfirm={() => request('DELETE', `${path}/${deleting.id}`).then(() => answer.mutate())}
          onClose={() => setDeleting(undefined)}
        >
          It cannot be brought back.
        </ConfirmDialog>
      )}
    </Stack>
  );
}
