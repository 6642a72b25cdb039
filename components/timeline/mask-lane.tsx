import type { CSSProperties, ReactNode } from 'react';
import type { TrackView } from '@/lib/model/api';
import type { MaskDecision } from '@/lib/model/decision';
import { byPosition, overlaps, type Range, shifted } from '@/lib/model/range';
import { isOpenMask } from '../decisions/open-masks';
import { formatSpan } from '../ui/format';
import { picturesOf } from '../video/pictures';
import { titleOf } from '../video/wording';
import { useWorkspace } from '../workspace/context';
import { goToTimed } from '../workspace/navigation';
import styles from './lane.module.css';
import { positionIn } from '../ui/time-position';

const MAX_ROWS = 3;

/** A row for each mask, so that a mouth and a hand at one time both show. */
function rowsOf(masks: readonly Range[]): number[] {
  const ends: number[] = [];
  return masks.map(({ start, end }) => {
    const free = ends.findIndex((each) => each <= start);
    const row = free >= 0 ? free : Math.min(ends.length, MAX_ROWS - 1);
    ends[row] = Math.max(end, ends[row] ?? end);
    return row;
  });
}

function stateOf(mask: MaskDecision): string | undefined {
  if (isOpenMask(mask)) return 'proposed';
  if (mask.verdict === 'keep') return 'not needed';
  return mask.unconfirmed && 'to confirm';
}

function Lane({
  track,
  visible,
  isNamed,
}: {
  track: TrackView;
  visible: Range;
  isNamed: boolean;
}): ReactNode {
  const workspace = useWorkspace();
  const { view, openMasks, selection, canDecide } = workspace;
  const all = [
    ...view.masks,
    ...view.keptMasks,
    ...openMasks.filter(({ cause }) => cause !== 'tracking'),
  ].filter(({ trackId }) => trackId === track.id);
  const shown = shifted(visible, track.offset);
  const masks = all.filter((mask) => overlaps(mask, shown)).sort(byPosition);
  const rows = rowsOf(masks);
  return (
    <div className={styles.lane} style={{ '--rows': Math.max(0, ...rows) + 1 } as CSSProperties}>
      <span className={styles.hint}>
        {isNamed && `${track.fileName} `}
        {all.length === 0 && `No masks yet.${canDecide ? ' Drag on the picture to draw one.' : ''}`}
      </span>
      {masks.map((mask, at) => {
        const isSelected = selection?.timed?.id === mask.id;
        const label = [titleOf(mask), stateOf(mask)].filter(Boolean).join(', ');
        return (
          <button
            key={mask.id}
            className={styles.bar}
            data-state={stateOf(mask)}
            style={{ ...positionIn(shown, mask), '--row': rows[at] } as CSSProperties}
            aria-label={`${label} ${formatSpan(shifted(mask, -track.offset))}`}
            aria-pressed={isSelected}
            title={label}
            onClick={() => goToTimed(workspace, mask)}
          >
            {label}
            {mask.lost?.map((lost) => (
              <span key={lost.start} className={styles.lost} style={positionIn(mask, lost)} />
            ))}
            {isSelected &&
              !isOpenMask(mask) &&
              mask.keyframes.map(({ time }) => (
                <span
                  key={time}
                  className={styles.keyframe}
                  style={{ left: positionIn(mask, { start: time, end: time }).left }}
                />
              ))}
          </button>
        );
      })}
    </div>
  );
}

/** A lane for each camera, under the part of the waveform that is `visible`. */
export function MaskLane({ visible }: { visible: Range }): ReactNode {
  const pictures = picturesOf(useWorkspace().document);
  return (
    <div className={styles.lanes} role="group" aria-label="Masks on the timeline">
      {pictures.map((track) => (
        <Lane key={track.id} track={track} visible={visible} isNamed={pictures.length > 1} />
      ))}
    </div>
  );
}
