import type { TextRange } from '@/lib/model/mention';
import { overlaps, type Range } from '@/lib/model/range';
import { partsOf, wordsOf } from '@/lib/text/words';
import type { Segment } from '@/lib/model/segment';

function offsetIn(paragraph: Element, node: Node, offset: number): number {
  const before = document.createRange();
  before.setStart(paragraph, 0);
  before.setEnd(node, offset);
  return before.toString().length;
}

/** What the browser's selection covers of each segment under `root`. A click gives an empty range. */
export function pickedText(root: Element): TextRange[] {
  const selection = getSelection();
  if (!selection?.rangeCount) return [];
  const picked = selection.getRangeAt(0);
  const { startContainer, startOffset, endContainer, endOffset } = picked;
  return [...root.querySelectorAll<HTMLElement>('[data-segment]')]
    .filter((paragraph) => picked.intersectsNode(paragraph))
    .map((paragraph) => ({
      segmentId: paragraph.dataset.segment!,
      start: paragraph.contains(startContainer)
        ? offsetIn(paragraph, startContainer, startOffset)
        : 0,
      end: paragraph.contains(endContainer)
        ? offsetIn(paragraph, endContainer, endOffset)
        : paragraph.textContent.length,
    }));
}

/** Widens a range to whole words and drops the spaces around it. A click takes the word at it. */
export function snappedToWords({ text, hidden }: Segment, range: Range): Range | undefined {
  const words = (hidden ? partsOf : wordsOf)(text);
  if (range.start === range.end) {
    return words.findLast(({ start, end }) => start <= range.start && range.start <= end);
  }
  const picked = text.slice(range.start, range.end);
  if (!picked.trim()) return undefined;
  const touched = words.filter((word) => overlaps(word, range));
  return {
    start: Math.min(range.end - picked.trimStart().length, touched[0]?.start ?? Infinity),
    end: Math.max(range.start + picked.trimEnd().length, touched.at(-1)?.end ?? 0),
  };
}
