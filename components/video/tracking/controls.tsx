import type { ReactNode } from 'react';
import type { TrackView } from '@/lib/model/api';
import type { MaskDecision } from '@/lib/model/decision';
import type { HandSide } from '@/lib/video/tracking/search';
import { nearestIn } from '@/lib/video/tracking/trails';
import { refresh, request } from '../../api/client';
import { Button } from '../../ui/button';
import { Notice, Progress } from '../../ui/feedback';
import { Field, Select } from '../../ui/field';
import { Row, Spacer } from '../../ui/layout';
import { useTask } from '../../ui/use-task';
import { useWorkspace } from '../../workspace/context';
import { placement } from '../boxes';
import styles from '../video.module.css';
import { useTracker, useTracking } from './tracker-context';

/**
 * The progress of tracking. It stands under the pictures, so that it stays in sight whatever is
 * selected.
 */
export function TrackingStatus(): ReactNode {
  const tracker = useTracker();
  const { progress, question, error } = useTracking();
  if (progress === undefined) return <Notice tone="error">{error}</Notice>;
  return (
    <Row className={styles.status}>
      {question ? (
        <strong role="status">Who is meant? Pick the person in the picture.</strong>
      ) : (
        <Progress value={progress} label="Tracking" />
      )}
      <Spacer />
      <Button variant="quiet" onClick={() => tracker.cancel()}>
        Cancel tracking
      </Button>
    </Row>
  );
}

export function PersonPicker({ track, time }: { track: TrackView; time: number }): ReactNode {
  const { question } = useTracking();
  if (question?.trackId !== track.id) return null;
  return question.people.map((person, at) => (
    <button
      key={at}
      className={styles.person}
      style={placement(nearestIn(person, time)[1])}
      aria-label={`Person ${at + 1} from the left`}
      autoFocus={at === 0}
      onPointerDown={(event) => event.stopPropagation()}
      onClick={() => question.answer(person)}
    >
      <span>{at + 1}</span>
    </button>
  ));
}

export function DominantHand({ mask }: { mask: MaskDecision }): ReactNode {
  const workspace = useWorkspace();
  const { document } = workspace;
  const tracker = useTracker();
  const { speaker = '' } = mask;
  const { error, run } = useTask();
  useTracking();

  async function choose(hand: HandSide): Promise<void> {
    tracker.holdDominantHand(speaker, hand);
    await request('PUT', `/documents/${document.id}/dominant-hand`, { speaker, hand });
    await refresh(`/documents/${document.id}`);
    tracker.holdDominantHand(speaker, undefined);
  }
  return (
    <>
      <Field label={speaker ? `Dominant hand of ${speaker}` : 'Dominant hand'}>
        <Select
          value={tracker.dominantHand(workspace, speaker)}
          onChange={({ target }) => run(() => choose(target.value as HandSide))}
        >
          <option value="right">Right</option>
          <option value="left">Left</option>
        </Select>
      </Field>
      <Notice tone="warning">
        {error && `This holds only until you leave the page. ${error}`}
      </Notice>
    </>
  );
}
