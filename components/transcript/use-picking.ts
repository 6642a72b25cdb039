import {
  type MouseEvent as ReactMouseEvent,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react';
import type { TextRange } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { useWorkspace } from '../workspace/context';
import { goToText, markAt, timeOfText } from '../workspace/navigation';
import { snappedToWords } from '../workspace/whole-words';
import { textBetween, type TextPoint } from './picked-text';
import { pointAt } from './point-at';

interface Picking {
  onMouseDown(event: ReactMouseEvent): void;
  /** The segment in which a drag began. The browser shows the drag only while that row exists. */
  draggedFrom?: string;
  /** Whether a selection that starts with this range was made with the mouse. */
  isPicked(range: TextRange): boolean;
}

/**
 * Selecting with the mouse. A click picks a mark or a word and plays it. A drag picks whole words,
 * or with Alt just itself, however far it scrolls. A click with Shift takes the selection that far.
 */
export function usePicking(isShown: (segment: Segment) => boolean): Picking {
  const workspace = useWorkspace();
  const { content, selection, select, playhead, sound } = workspace;
  const { get, compare } = indexOf(content);
  const drag = useRef<{ scroller: Element; from: TextPoint }>(undefined);
  const [draggedFrom, setDraggedFrom] = useState<string>();
  const picked = useRef<TextRange>(undefined);

  /** The edge of the selection that stays put when Shift-click extends it to `point`. */
  function farEdge({ segmentId, offset }: TextPoint): TextPoint | undefined {
    const [first, last] = [selection?.ranges?.[0], selection?.ranges?.at(-1)];
    if (!first || !last) return undefined;
    return compare({ segmentId, start: offset, end: offset }, first) < 0
      ? { segmentId: last.segmentId, offset: last.end }
      : { segmentId: first.segmentId, offset: first.start };
  }

  function onMouseDown(event: ReactMouseEvent): void {
    const { currentTarget: scroller, button, shiftKey } = event;
    const target = event.target as Element;
    // The scroller itself is the target on its scroll bar.
    if (button !== 0 || target === scroller || target.closest('button, [data-preview]')) return;
    const point = pointAt(scroller, event);
    if (!point) return;
    drag.current = { scroller, from: (shiftKey && farEdge(point)) || point };
    setDraggedFrom(point.segmentId);
  }

  function pickAt(point: TextRange, { target, detail: clicks }: MouseEvent): void {
    const segment = get(point.segmentId)!;
    const piece = (target as Element).closest<HTMLElement>('[data-state]');
    const at = Number(piece?.dataset.start);
    const mark = clicks < 2 && piece && markAt(workspace, { ...point, start: at, end: at + 1 });
    const words = snappedToWords(
      segment,
      clicks > 2 ? { start: 0, end: segment.text.length } : point,
    );
    const range = mark || (words && { ...point, ...words });
    if (!range) return select(undefined);
    const time = clicks < 2 && !playhead.playing && sound && timeOfText(workspace, range);
    goToText(workspace, range);
    if (time) playhead.play(time);
  }

  const onMouseUp = useEffectEvent((event: MouseEvent) => {
    if (!drag.current || event.button !== 0) return;
    const { scroller, from } = drag.current;
    const to = pointAt(scroller, event);
    drag.current = undefined;
    setDraggedFrom(undefined);
    getSelection()?.removeAllRanges();
    const between = to ? textBetween(content, [from, to], isShown) : [];
    if (between.length === 1 && between[0]!.start === between[0]!.end)
      return pickAt(between[0]!, event);
    const ranges = between.flatMap((range) => {
      if (range.start === range.end) return [];
      const words = event.altKey ? range : snappedToWords(get(range.segmentId)!, range);
      return words ? { ...range, ...words } : [];
    });
    picked.current = ranges[0];
    if (ranges.length === 1) goToText(workspace, ranges[0]!);
    else select(ranges.length > 0 ? ranges : undefined);
  });
  // A drag scrolls while the mouse is outside the text, and that is where it ends.
  useEffect(() => {
    const listener = (event: MouseEvent): void => onMouseUp(event);
    addEventListener('mouseup', listener);
    return () => removeEventListener('mouseup', listener);
  }, []);

  return { onMouseDown, draggedFrom, isPicked: (range) => range === picked.current };
}
