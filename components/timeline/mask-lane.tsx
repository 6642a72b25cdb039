import type { ReactNode } from 'react';
import { overlaps, type Range } from '@/lib/model/range';
import { formatSpan } from '../ui/format';
import { useWorkspace } from '../workspace/context';
import { documentTimeOf, goToTimed } from '../workspace/navigation';
import styles from './timeline.module.css';

/** The masks of the picture that is shown, under the part of the waveform that is `visible`. */
export function MaskLane({ visible }: { visible: Range }): ReactNode {
  const workspace = useWorkspace();
  const { view, picture, subject, canDecide } = workspace;
  const masks = view.masks.filter(({ trackId }) => trackId === picture?.id);
  const percent = (seconds: number): string =>
    `${(100 * seconds) / (visible.end - visible.start)}%`;
  return (
    <div className={styles.lane} role="group" aria-label="Masks on the timeline">
      {masks.length === 0 && (
        <span className={styles.laneHint}>
          No masks yet.{canDecide && ' Drag on the picture to draw one.'}
        </span>
      )}
      {masks.map((mask) => {
        const time = documentTimeOf(workspace, mask);
        return (
          overlaps(time, visible) && (
            <button
              key={mask.id}
              className={styles.maskBar}
              style={{
                left: percent(time.start - visible.start),
                width: percent(time.end - time.start),
              }}
              aria-label={`Mask ${formatSpan(time)}`}
              aria-pressed={subject?.timed === mask}
              onClick={() => goToTimed(workspace, mask)}
            >
              Mask
            </button>
          )
        );
      })}
    </div>
  );
}
