import { Pencil, UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { DocumentView } from '@/lib/model/api';
import {
  ACCESS_LABELS,
  ACCESS_LEVELS,
  type AccessLevel,
  type ParticipantView,
} from '@/lib/model/release';
import { counted } from '@/lib/text/plural';
import { Loaded } from '../api/loaded';
import { DocumentPicker } from '../projects/document-picker';
import { Button, IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { EmptyState, Notice } from '../ui/feedback';
import { Field, Input, Select } from '../ui/field';
import { Form } from '../ui/form';
import { Card, Item, List, Section } from '../ui/layout';
import { useTask } from '../ui/use-task';
import { type Changeable, useChangeable } from './use-changeable';

interface ConsentFormProps {
  participant?: ParticipantView;
  documents: readonly DocumentView[];
  change: Changeable<unknown>['change'];
  onDone(): void;
}

function ConsentForm({ participant, documents, change, onDone }: ConsentFormProps): ReactNode {
  const [documentIds, setDocumentIds] = useState(
    participant?.documentIds ?? (documents.length === 1 ? [documents[0]!.id] : []),
  );
  const removal = useTask();
  const stateOf = (level: AccessLevel): string =>
    (['given', 'withdrawn'] as const).find((state) => participant?.[state].includes(level)) ?? '';
  async function save(fields: Record<string, FormDataEntryValue>): Promise<void> {
    const [given, withdrawn] = ['given', 'withdrawn'].map((state) =>
      ACCESS_LEVELS.filter((level) => fields[level] === state),
    );
    await change(participant ? 'PATCH' : 'POST', participant ? `/${participant.id}` : '', {
      name: fields.name,
      documentIds,
      given,
      withdrawn,
    });
    onDone();
  }
  const remove = participant && (
    <Button
      variant="quiet"
      onClick={() => removal.run(() => change('DELETE', `/${participant.id}`).then(onDone))}
    >
      Remove
    </Button>
  );
  return (
    <Form action="Save" disabled={documentIds.length === 0} aside={remove} onSubmit={save}>
      <Field label="Name" hint="Only managers see it.">
        <Input name="name" required defaultValue={participant?.name} />
      </Field>
      <DocumentPicker documents={documents} chosen={documentIds} onChange={setDocumentIds} />
      {ACCESS_LEVELS.map((level) => (
        <Field key={level} label={ACCESS_LABELS[level]}>
          <Select name={level} defaultValue={stateOf(level)}>
            {!stateOf(level) && <option value="">Not recorded</option>}
            <option value="given">Consents</option>
            <option value="withdrawn">Refuses, or has withdrawn</option>
          </Select>
        </Field>
      ))}
      <p className="muted small">
        A withdrawal stops the downloads of their releases at that level at once.
      </p>
      <Notice tone="error">{removal.error}</Notice>
    </Form>
  );
}

function summaryOf({ documentIds, given, withdrawn }: ParticipantView): string {
  const levels = (word: string, some: AccessLevel[]): string[] =>
    some.length > 0
      ? [`${word}: ${some.map((level) => ACCESS_LABELS[level].toLowerCase()).join(', ')}`]
      : [];
  return [
    counted(documentIds.length, 'document'),
    ...levels('consents to', given),
    ...levels('withdrawn', withdrawn),
  ].join(' · ');
}

export function Participants({
  projectId,
  documents,
}: {
  projectId: string;
  documents: readonly DocumentView[];
}): ReactNode {
  const participants = useChangeable<{ items: ParticipantView[] }>(
    `/projects/${projectId}/participants`,
  );
  const [editing, setEditing] = useState<{ participant?: ParticipantView }>();
  return (
    <Section
      title="Consent"
      actions={
        <Button disabled={documents.length === 0} onClick={() => setEditing({})}>
          <UserPlus /> Add a participant…
        </Button>
      }
    >
      <Loaded from={participants}>
        {({ items }) =>
          items.length > 0 ? (
            <List>
              {items.map((participant) => (
                <Item key={participant.id} title={participant.name} detail={summaryOf(participant)}>
                  <IconButton
                    icon={Pencil}
                    label={`Change the consent of ${participant.name}`}
                    onClick={() => setEditing({ participant })}
                  />
                </Item>
              ))}
            </List>
          ) : (
            <Card>
              <EmptyState title="No consent is recorded">
                Add each person who was recorded, with the access levels that they agreed to.
              </EmptyState>
            </Card>
          )
        }
      </Loaded>
      {editing && (
        <Dialog title="Consent" onClose={() => setEditing(undefined)}>
          <ConsentForm
            {...editing}
            documents={documents}
            change={participants.change}
            onDone={() => setEditing(undefined)}
          />
        </Dialog>
      )}
    </Section>
  );
}
