import { type ReactNode, useState } from 'react';
import { overlapsText, rangeOf } from '@/lib/model/mention';
import { indexOf } from '@/lib/model/segment-index';
import { ofKind } from '@/lib/plan/effective-decisions';
import { Dialog } from '../ui/dialog';
import { Field, Input } from '../ui/field';
import { Form } from '../ui/form';
import { useWorkspace } from '../workspace/context';
import { correcting } from './changes';

export function CorrectionDialog({ onClose }: { onClose(): void }): ReactNode {
  const { selection, content, view, own, session } = useWorkspace();
  const { get, textOf } = indexOf(content);
  const [picked] = useState(selection!.ranges![0]!);
  const wanted = get(picked.segmentId)?.corrects ?? picked;
  const earlier = ofKind(view.effective, 'correction', 'hide').filter((each) =>
    overlapsText(each, wanted),
  );
  const range = rangeOf(earlier.length === 1 ? earlier[0]! : wanted);

  async function save({ text }: Record<string, FormDataEntryValue>): Promise<void> {
    if (earlier.some((each) => !own.includes(each)))
      throw new Error('A colleague has corrected this. Ask them in a comment.');
    const { drafts, takeBack } = correcting(content, earlier, range, text as string);
    session.decide(drafts, takeBack);
    onClose();
  }
  return (
    <Dialog title={`Correct “${textOf(range)}”`} onClose={onClose}>
      <Form action="Correct" onSubmit={save}>
        <Field
          label="What was said"
          hint="It gets a row of its own, in which names are proposed and hidden as anywhere else."
        >
          <Input
            name="text"
            autoComplete="off"
            defaultValue={earlier[0]?.text ?? textOf(range)}
            onFocus={({ target }) => target.select()}
          />
        </Field>
      </Form>
    </Dialog>
  );
}
