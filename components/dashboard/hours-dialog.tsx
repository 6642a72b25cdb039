import type { ReactNode } from 'react';
import { PHASES } from '@/lib/model/progress';
import { capitalised } from '@/lib/text/words';
import { request } from '../api/client';
import { today } from '../progress/due';
import { Dialog } from '../ui/dialog';
import { Field, Input, Select } from '../ui/field';
import { Form } from '../ui/form';

interface HoursDialogProps {
  path: string;
  onAdded(): Promise<unknown>;
  onClose(): void;
}

export function HoursDialog({ path, onAdded, onClose }: HoursDialogProps): ReactNode {
  async function add({ hours, ...fields }: Record<string, FormDataEntryValue>): Promise<void> {
    await request('POST', path, { ...fields, minutes: Math.round(60 * Number(hours)) });
    await onAdded();
    onClose();
  }
  return (
    <Dialog title="Add work done outside Sotto" onClose={onClose}>
      <Form action="Add" onSubmit={add}>
        <Field label="Hours">
          <Input name="hours" type="number" required min={0} max={24} step="any" />
        </Field>
        <Field label="Day">
          <Input name="day" type="date" required max={today()} defaultValue={today()} />
        </Field>
        <Field label="Phase">
          <Select name="phase">
            {PHASES.map((phase) => (
              <option key={phase} value={phase}>
                {capitalised(phase)}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="Note">
          <Input name="note" maxLength={500} />
        </Field>
      </Form>
    </Dialog>
  );
}
