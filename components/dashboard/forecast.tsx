import { type ReactNode, useState } from 'react';
import type { Budget } from '@/lib/model/progress';
import { START_HOURS, START_WORDS } from '@/lib/progress/forecast';
import { formatCount } from '@/lib/text/plural';
import { request } from '../api/client';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Field, Input } from '../ui/field';
import { Form } from '../ui/form';
import { Section } from '../ui/layout';
import type { SectionProps } from './section-props';
import { Tiles } from './tiles';
import { formatHours, formatShare } from './wording';

export function Forecast({ project, view, reload }: SectionProps): ReactNode {
  const [editing, setEditing] = useState(false);
  const { hourlyRate, currency } = view;
  const { hoursSpent, hoursLeft, hoursPer10000Words, done, ownPace } = view.forecast;
  const cost = (hours: number): string | undefined =>
    hourlyRate === null
      ? undefined
      : `${formatCount(Math.round(hours * hourlyRate))} ${currency ?? ''}`;

  async function save(fields: Record<string, FormDataEntryValue>): Promise<void> {
    const budget: Budget = {
      hourlyRate: fields.rate ? Number(fields.rate) : null,
      currency: (fields.currency as string) || null,
    };
    await request('PUT', `/projects/${project.id}/budget`, budget);
    await reload();
    setEditing(false);
  }
  return (
    <Section
      title="Forecast"
      actions={
        project.can.includes('progress.manage') && (
          <Button onClick={() => setEditing(true)}>Cost of an hour…</Button>
        )
      }
    >
      <Tiles
        tiles={[
          ['Done', formatShare(done)],
          ['Spent', formatHours(hoursSpent), cost(hoursSpent)],
          ['Left', formatHours(hoursLeft), cost(hoursLeft)],
          ['For 10,000 words', formatHours(hoursPer10000Words), cost(hoursPer10000Words)],
        ]}
      />
      <p className="muted small">
        The pace starts from {START_HOURS} hours for {formatCount(START_WORDS)} words, and moves to
        the project’s own as work is done. It is now {formatShare(ownPace)} the project’s own.
      </p>
      {editing && (
        <Dialog title="Cost of an hour" onClose={() => setEditing(false)}>
          <Form action="Save" onSubmit={save}>
            <Field
              label="Amount"
              hint="Leave it empty to show hours alone. Only managers see costs."
            >
              <Input name="rate" type="number" min={0} step="any" defaultValue={hourlyRate ?? ''} />
            </Field>
            <Field label="Currency">
              <Input name="currency" maxLength={12} defaultValue={currency ?? ''} />
            </Field>
          </Form>
        </Dialog>
      )}
    </Section>
  );
}
