import { type ReactNode, useState } from 'react';
import type { ProjectView } from '@/lib/model/api';
import { MIN_WARNING_DAYS, WARNING_DAYS } from '@/lib/model/release';
import { refresh, request } from '../api/client';
import { WHAT_GOES } from '../shell/retention-notice';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Field, Input } from '../ui/field';
import { Form } from '../ui/form';
import { formatDate } from '../ui/format';
import { Item, List, Section } from '../ui/layout';

export function Retention({ project }: { project: ProjectView }): ReactNode {
  const { id, name, originals } = project;
  const [dialog, open] = useState<'date' | 'delete'>();
  const [typed, setTyped] = useState('');
  const close = (): void => open(undefined);
  async function setDay(day: string): Promise<void> {
    await request('PATCH', `/projects/${id}/policy`, {
      deleteOriginalsAt: day ? new Date(`${day}T23:59`).toISOString() : null,
    });
    await refresh(`/projects/${id}`);
    close();
  }
  return (
    <Section title="Retention">
      <List>
        <Item
          title="Originals"
          detail={
            originals
              ? `Deleted on ${formatDate(originals.deleteAt)}`
              : 'Kept until someone deletes them'
          }
        >
          {originals?.state !== 'deleted' && (
            <Button onClick={() => open('date')}>Set a date…</Button>
          )}
        </Item>
        <Item title="The whole project" detail="With its published releases and its logs">
          <Button onClick={() => open('delete')}>Delete the project…</Button>
        </Item>
      </List>
      {dialog === 'date' && (
        <Dialog title="Delete the originals" onClose={close}>
          <Form action="Save" onSubmit={({ day }) => setDay(day as string)}>
            <p>
              At the end of that day Sotto deletes {WHAT_GOES}. Published releases stay. For{' '}
              {WARNING_DAYS} days before, the project’s pages warn everybody. No e-mail is sent.
            </p>
            <Field
              label="Last day"
              hint={`At least ${MIN_WARNING_DAYS} days from now. Leave it empty to keep them.`}
            >
              <Input
                name="day"
                type="date"
                defaultValue={
                  originals ? new Date(originals.deleteAt).toLocaleDateString('sv') : ''
                }
              />
            </Field>
          </Form>
        </Dialog>
      )}
      {dialog === 'delete' && (
        <Dialog title="Delete the project?" onClose={close}>
          <Form
            action="Delete for good"
            danger
            disabled={typed.trim() !== name}
            onSubmit={() => request('DELETE', `/projects/${id}`).then(() => location.replace('/'))}
          >
            <p>
              All of it goes, from the server now and from people’s devices when they next connect.
              This cannot be undone.
            </p>
            <Field label={`Type its name, “${name}”`}>
              <Input value={typed} onChange={({ target }) => setTyped(target.value)} />
            </Field>
          </Form>
        </Dialog>
      )}
    </Section>
  );
}
