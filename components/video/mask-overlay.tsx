import clsx from 'clsx';
import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useRef,
  useState,
} from 'react';
import type { TrackView } from '@/lib/model/api';
import type { MaskDecision } from '@/lib/model/decision';
import type { Box } from '@/lib/model/mask';
import { shifted } from '@/lib/model/range';
import { boxAt, masksFrame } from '@/lib/video/mask-geometry';
import { usePlayhead } from '../timeline/use-playhead';
import { useWorkspace } from '../workspace/context';
import { isEditable } from '../workspace/media-edits';
import { boxBetween, grownBy, MIN_SIDE, movedBy, type Point } from './boxes';
import { addMask, setBox } from './mask-edits';
import styles from './video.module.css';

const NUDGE = 0.01;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -NUDGE, y: 0 },
  ArrowRight: { x: NUDGE, y: 0 },
  ArrowUp: { x: 0, y: -NUDGE },
  ArrowDown: { x: 0, y: NUDGE },
};
const CORNERS: Point[] = [0, 1].flatMap((x) => [0, 1].map((y) => ({ x, y })));
/** A hand that clicks moves a little. That must not set a keyframe. */
const CLICK_DISTANCE = 0.004;
/** The playhead is an instant, and `masksFrame` asks about a stretch. */
const INSTANT_SECONDS = 1e-6;

interface Drag {
  /** The mask that is changed. Without one, a new mask is drawn. */
  mask?: MaskDecision;
  from: Point;
  boxFor(pointer: Point): Box;
  /** Set once the pointer has moved. */
  box?: Box;
}

const percent = (fraction: number): string => `${fraction * 100}%`;

function placement({ x, y, width, height }: Box): CSSProperties {
  return { left: percent(x), top: percent(y), width: percent(width), height: percent(height) };
}

/** The masks on the frame that is shown, and the drawing, moving and resizing of one's own. */
export function MaskOverlay({ track }: { track: TrackView }): ReactNode {
  const workspace = useWorkspace();
  const { view, subject, canDecide, playhead, select } = workspace;
  const time = usePlayhead((each) => each.time) + track.offset;
  const overlay = useRef<HTMLDivElement>(null);
  const [drag, setDrag] = useState<Drag>();
  const selected = subject?.timed?.kind === 'mask' ? subject.timed : undefined;
  useEffect(() => {
    if (selected) overlay.current!.focus({ preventScroll: true });
  }, [selected]);

  function pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top, width, height } = overlay.current!.getBoundingClientRect();
    return { x: (clientX - left) / width, y: (clientY - top) / height };
  }

  function begin(
    event: PointerEvent,
    mask: MaskDecision | undefined,
    boxFor: (from: Point, to: Point) => Box,
  ): void {
    event.stopPropagation();
    if (mask) select(mask.id);
    if (event.button !== 0 || !canDecide || (mask && !isEditable(workspace, mask))) return;
    playhead.pause();
    overlay.current!.setPointerCapture(event.pointerId);
    const from = pointOf(event);
    setDrag({ mask, from, boxFor: (to) => boxFor(from, to) });
  }

  function follow(event: PointerEvent): void {
    if (!drag) return;
    const to = pointOf(event);
    if (drag.box || Math.hypot(to.x - drag.from.x, to.y - drag.from.y) > CLICK_DISTANCE) {
      setDrag({ ...drag, box: drag.boxFor(to) });
    }
  }

  function finish(event: PointerEvent): void {
    setDrag(undefined);
    const box = drag?.box && drag.boxFor(pointOf(event));
    if (!box || Math.min(box.width, box.height) < MIN_SIDE) return;
    if (drag.mask) setBox(workspace, drag.mask, box);
    else addMask(workspace, box);
  }

  function nudge(event: KeyboardEvent): void {
    const by = ARROWS[event.key];
    if (!by || !selected || !isEditable(workspace, selected)) return;
    event.preventDefault();
    setBox(workspace, selected, (event.shiftKey ? grownBy : movedBy)(boxAt(selected, time), by));
  }

  function drawn(mask: MaskDecision): ReactNode {
    const box = (drag?.mask === mask && drag.box) || boxAt(mask, time);
    const editable = isEditable(workspace, mask);
    return (
      <button
        key={mask.id}
        className={clsx(styles.mask, editable && styles.editable)}
        style={placement(box)}
        aria-label="Mask"
        aria-pressed={mask === selected}
        onClick={() => select(mask.id)}
        onPointerDown={(event) =>
          begin(event, mask, (from, to) => movedBy(box, { x: to.x - from.x, y: to.y - from.y }))
        }
      >
        {editable &&
          mask === selected &&
          CORNERS.map(({ x, y }) => {
            const opposite = { x: box.x + (1 - x) * box.width, y: box.y + (1 - y) * box.height };
            return (
              <span
                key={`${x}${y}`}
                className={styles.handle}
                style={{
                  left: percent(x),
                  top: percent(y),
                  cursor: x === y ? 'nwse-resize' : 'nesw-resize',
                }}
                onPointerDown={(event) =>
                  begin(event, mask, (_from, to) => boxBetween(opposite, to))
                }
              />
            );
          })}
      </button>
    );
  }

  const now = { start: time, end: time + INSTANT_SECONDS };
  return (
    <div
      ref={overlay}
      className={clsx(styles.overlay, canDecide && styles.drawable)}
      role="group"
      aria-label="Masks on the picture"
      tabIndex={-1}
      onKeyDown={nudge}
      onPointerDown={(event) => begin(event, undefined, boxBetween)}
      onPointerMove={follow}
      onPointerUp={finish}
      onPointerCancel={() => setDrag(undefined)}
    >
      {view.blackouts.some((each) => masksFrame(shifted(each, track.offset), now)) && (
        <div className={styles.blackout}>Withheld</div>
      )}
      {view.masks.filter((mask) => mask.trackId === track.id && masksFrame(mask, now)).map(drawn)}
      {drag?.box && !drag.mask && (
        <div className={clsx(styles.mask, styles.draft)} style={placement(drag.box)} />
      )}
    </div>
  );
}
