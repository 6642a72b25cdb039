import { type ReactNode, useState } from 'react';
import type { DocumentProgress } from '@/lib/model/progress';
import { counted } from '@/lib/text/plural';
import { request } from '../api/client';
import { WORK_MODES, type WorkMode, WorkModeOptions } from '../progress/work-modes';
import { Dialog } from '../ui/dialog';
import { Notice } from '../ui/feedback';
import { Checkbox, Field, Input, Select } from '../ui/field';
import { Form } from '../ui/form';
import { Row, Stack } from '../ui/layout';
import type { SectionProps } from './section-props';

const USUAL_PERCENT_TWICE = 20;

interface AssignProps extends SectionProps {
  documents: readonly DocumentProgress[];
  onClose(assigned: boolean): void;
}

export function AssignDialog({
  project,
  view,
  reload,
  documents,
  onClose,
}: AssignProps): ReactNode {
  const earlier = documents.flatMap(({ people }) => people.filter(({ assigned }) => assigned));
  const annotators = view.annotators.map(({ id }) => id);
  const [userIds, setUserIds] = useState(
    annotators.filter((id) => earlier.some((person) => person.id === id)),
  );
  const [evenly, setEvenly] = useState(documents.length > 1);

  async function assign(fields: Record<string, FormDataEntryValue>): Promise<void> {
    await request('PUT', `/projects/${project.id}/assignments`, {
      documentIds: documents.map(({ id }) => id),
      userIds,
      shareTwice: evenly && userIds.length > 0 ? Number(fields.twice ?? 0) / 100 : undefined,
      dueOn: fields.dueOn || null,
      ...(fields.way && WORK_MODES[fields.way as WorkMode].settings),
    });
    await reload();
    onClose(true);
  }
  const what =
    documents.length === 1 ? documents[0]!.fileName : counted(documents.length, 'document');
  const isWithdrawal = userIds.length === 0 && earlier.length > 0;
  return (
    <Dialog title={`Assign ${what}`} onClose={() => onClose(false)}>
      <Form
        action={isWithdrawal ? 'Assign to nobody' : 'Assign'}
        disabled={userIds.length === 0 && !isWithdrawal}
        onSubmit={assign}
      >
        <fieldset>
          <legend>Annotators</legend>
          <Stack gap={1}>
            <Row gap={3}>
              {view.annotators.map(({ id, name }) => (
                <Checkbox
                  key={id}
                  checked={userIds.includes(id)}
                  onChange={({ target }) =>
                    setUserIds(
                      annotators.filter((each) =>
                        each === id ? target.checked : userIds.includes(each),
                      ),
                    )
                  }
                >
                  {name}
                </Checkbox>
              ))}
            </Row>
            <Notice>
              {annotators.length === 0 && 'Invite an annotator on the project’s page first.'}
            </Notice>
          </Stack>
        </fieldset>
        {documents.length > 1 && (
          <Field label="Sharing">
            <Select
              value={evenly ? 'evenly' : 'all'}
              onChange={({ target }) => setEvenly(target.value === 'evenly')}
            >
              <option value="evenly">Share them out evenly, by words</option>
              <option value="all">Everybody gets every document</option>
            </Select>
          </Field>
        )}
        {evenly && userIds.length > 1 && (
          <Field
            label="Percent annotated twice"
            hint="Only these documents show how far people agree."
          >
            <Input
              name="twice"
              type="number"
              required
              min={0}
              max={100}
              defaultValue={USUAL_PERCENT_TWICE}
            />
          </Field>
        )}
        <Field label="Way of working" hint="Only work without proposals gives independent figures.">
          <Select name="way" defaultValue="">
            <option value="">Leave as it is</option>
            <WorkModeOptions />
          </Select>
        </Field>
        <Field label="Due on">
          <Input name="dueOn" type="date" defaultValue={earlier[0]?.dueOn ?? ''} />
        </Field>
        <Notice>
          {earlier.length > 0 &&
            'This takes the place of the earlier assignments. Everybody’s decisions stay.'}
        </Notice>
      </Form>
    </Dialog>
  );
}
