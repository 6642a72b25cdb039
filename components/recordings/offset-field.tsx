import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TrackView } from '@/lib/model/api';
import { request } from '../api/client';
import { IconButton } from '../ui/button';
import { CommitInput } from '../ui/field';
import { parseTime } from '../ui/format';
import type { UserTask } from '../ui/use-task';
import styles from './recordings.module.css';

const SOUND_STEP = { seconds: 0.01, name: '10 ms' };

export function setOffset({ id }: TrackView, offset: number): Promise<void> {
  return request('PATCH', `/tracks/${id}`, { offset });
}

interface OffsetFieldProps {
  track: TrackView;
  /** What the buttons add and take away. */
  step?: { seconds: number; name: string };
  task: UserTask;
  onChanged(): Promise<unknown>;
}

/** The second of a recording at which the transcript's time 0 lies. */
export function OffsetField({
  track,
  step = SOUND_STEP,
  task,
  onChanged,
}: OffsetFieldProps): ReactNode {
  const change = (offset: number | undefined): void =>
    task.run(async () => {
      if (offset === undefined)
        throw new Error('Give the offset in seconds, such as 1.24, +3 or -0.5.');
      await setOffset(track, offset);
      await onChanged();
    });
  return (
    <>
      <span>Offset</span>
      <IconButton
        icon={Minus}
        label={`Offset ${step.name} less`}
        disabled={task.busy}
        onClick={() => change(track.offset - step.seconds)}
      />
      <CommitInput
        className={styles.offset}
        aria-label="Offset in seconds"
        title="The second of this recording at which the transcript’s time 0 lies"
        value={track.offset.toFixed(3)}
        onCommit={(text) => change(parseTime(text))}
      />
      <IconButton
        icon={Plus}
        label={`Offset ${step.name} more`}
        disabled={task.busy}
        onClick={() => change(track.offset + step.seconds)}
      />
    </>
  );
}
