// Finds the place in the text under the mouse. The browser's own selection would not do: it knows
// only the rows that are drawn, and does not follow the wheel.
import type { TextPoint } from './picked-text';

type Position = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** One pixel inside, since a point on an edge may belong to the neighbour. */
function within(value: number, low: number, high: number): number {
  return Math.max(low + 1, Math.min(value, high - 1));
}

function caretAt(x: number, y: number): { node: Node; offset: number } | undefined {
  if (document.caretPositionFromPoint) {
    const caret = document.caretPositionFromPoint(x, y);
    return caret ? { node: caret.offsetNode, offset: caret.offset } : undefined;
  }
  const range = document.caretRangeFromPoint(x, y);
  return range ? { node: range.startContainer, offset: range.startOffset } : undefined;
}

/** The nearest place in a row on screen. Above or below the text, that is a line's start or end. */
export function pointAt(scroller: Element, { clientX, clientY }: Position): TextPoint | undefined {
  const view = scroller.getBoundingClientRect();
  const rows = Array.from(scroller.querySelectorAll<HTMLElement>('[data-segment]'), (paragraph) => {
    const box = paragraph.getBoundingClientRect();
    const [top, bottom] = [Math.max(box.top, view.top), Math.min(box.bottom, view.bottom)];
    return { paragraph, box, top, bottom, distance: Math.max(top - clientY, clientY - bottom) };
  }).filter(({ top, bottom }) => bottom - top > 2);
  const [nearest] = rows.toSorted((a, b) => a.distance - b.distance);
  if (!nearest) return undefined;

  const { paragraph, box, top, bottom } = nearest;
  const end = Math.min(
    view.bottom,
    rows.at(-1)!.paragraph.parentElement!.getBoundingClientRect().bottom,
  );
  const beyond = Number(clientY > end) - Number(clientY < view.top);
  const onward = getComputedStyle(paragraph).direction === 'rtl' ? -1 : 1;
  const x = beyond ? beyond * onward * Infinity : clientX;
  const caret = caretAt(within(x, box.left, box.right), within(clientY, top, bottom));
  const segmentId = paragraph.dataset.segment!;
  if (!caret || !paragraph.contains(caret.node))
    return { segmentId, offset: beyond < 0 ? 0 : paragraph.textContent.length };
  const before = document.createRange();
  before.setStart(paragraph, 0);
  before.setEnd(caret.node, caret.offset);
  return { segmentId, offset: before.toString().length };
}
