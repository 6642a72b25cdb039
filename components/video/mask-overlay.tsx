import clsx from 'clsx';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { TrackView } from '@/lib/model/api';
import type { MaskDecision } from '@/lib/model/decision';
import type { Box } from '@/lib/model/mask';
import { masksOfTrack } from '@/lib/plan/masks';
import { boxAt, boxesForFrame, masksFrame } from '@/lib/video/mask-geometry';
import { isEditable } from '../decisions/media-edits';
import { isOpenMask, selectedMask, toDecide } from '../decisions/open-masks';
import { useWorkspace } from '../workspace/context';
import { usePlayhead } from '../workspace/use-playhead';
import { boxBetween, grownBy, MIN_SIDE, movedBy, percent, placement, type Point } from './boxes';
import { useShownFrame } from './frame-times';
import { addMask, setBox } from './mask-edits';
import { PersonPicker } from './tracking/controls';
import styles from './video.module.css';
import { titleOf } from './wording';

const NUDGE = 0.01;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -NUDGE, y: 0 },
  ArrowRight: { x: NUDGE, y: 0 },
  ArrowUp: { x: 0, y: -NUDGE },
  ArrowDown: { x: 0, y: NUDGE },
};
const CORNERS: Point[] = [0, 1].flatMap((x) => [0, 1].map((y) => ({ x, y })));
/**
 * The pointer moves a little during a click. Less than this does not count as a drag, and sets no
 * keyframe.
 */
const CLICK_DISTANCE = 0.004;

interface Drag {
  /** The mask that is changed. Without one, a new mask is drawn. */
  mask?: MaskDecision;
  from: Point;
  boxFor(pointer: Point): Box;
  /** Set once the pointer has moved. */
  box?: Box;
}

/** The masks on the frame that is shown, and the drawing, moving and resizing of one's own. */
export function MaskOverlay({
  track,
  video,
}: {
  track: TrackView;
  video?: HTMLVideoElement;
}): ReactNode {
  const workspace = useWorkspace();
  const { view, document, canDecide, playhead, select } = workspace;
  const masks = useMemo(
    () => masksOfTrack(view, document.tracks, track),
    [view, document.tracks, track],
  );
  const shown = useShownFrame(track, video, masks.length > 0);
  const time =
    usePlayhead((each) => (each.playing ? undefined : each.time + track.offset)) ?? shown.start;
  const painted = masks.filter((mask) => masksFrame(mask, shown));
  const open = painted.filter(isOpenMask);
  const decided = painted.filter((mask): mask is MaskDecision => 'id' in mask && !isOpenMask(mask));
  const overlay = useRef<HTMLDivElement>(null);
  const [drag, setDrag] = useState<Drag>();
  const chosen = selectedMask(workspace);
  const selected = chosen?.trackId === track.id ? chosen : undefined;
  const selectedId = selected?.id;
  useEffect(() => {
    const element = overlay.current!;
    // While tracking asks who is meant, its buttons keep the focus.
    if (selectedId && !element.querySelector(`.${styles.person}`))
      element.focus({ preventScroll: true });
  }, [selectedId]);

  const isMovable = (mask: MaskDecision): boolean =>
    isEditable(workspace, mask) && mask.covers !== 'frame';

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
    else if (open[0] && !selected) select(toDecide(open[0], view.masks).id);
    else if (!selected) workspace.showPicture(track.id);
    if (event.button !== 0 || !canDecide || (mask && !isMovable(mask))) return;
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
    else addMask(workspace, box, track);
  }

  function nudge(event: KeyboardEvent): void {
    const by = ARROWS[event.key];
    if (!by || !selected || !isMovable(selected)) return;
    event.preventDefault();
    setBox(workspace, selected, (event.shiftKey ? grownBy : movedBy)(boxAt(selected, time), by));
  }

  function drawn(mask: MaskDecision): ReactNode {
    const box = (drag?.mask === mask && drag.box) || boxAt(mask, time);
    const editable = isMovable(mask);
    return (
      <button
        key={mask.id}
        className={clsx(styles.mask, editable && styles.editable)}
        style={placement(box)}
        aria-label={titleOf(mask)}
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
      {painted.some((mask) => !('id' in mask)) && <div className={styles.blackout}>Withheld</div>}
      {open.length > 0 && (
        <div className={clsx(styles.blackout, styles.undecided)} data-see-through={selected && ''}>
          <span>Black until confirmed</span>
        </div>
      )}
      {decided.flatMap((mask) =>
        boxesForFrame(mask, shown).map((box, at) => (
          <div
            key={`${mask.id} ${at}`}
            className={styles.sweep}
            style={placement(box)}
            data-see-through={mask === selected ? '' : undefined}
          />
        )),
      )}
      {decided.map(drawn)}
      <PersonPicker track={track} time={time} />
      {drag?.box && !drag.mask && (
        <div className={clsx(styles.mask, styles.draft)} style={placement(drag.box)} />
      )}
    </div>
  );
}
