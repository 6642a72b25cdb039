// Widens a selection to whole words.
import type { TextRange } from '@/lib/model/mention';
import { extentOf, overlaps, type Range } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { partsOf, UNSPACED, wordsOf } from '@/lib/text/words';

const HAS_UNSPACED = new RegExp(UNSPACED, 'u');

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

/**
 * The whole words of which a search found a part. Where a script has no spaces, the browser's
 * dictionary says where they end.
 */
export function wholeWordsAt(content: Content, found: TextRange): TextRange {
  const { get, textOf } = indexOf(content);
  const segment = get(found.segmentId);
  const snapped = segment && snappedToWords(segment, found);
  if (!snapped) return found;
  const words = HAS_UNSPACED.test(textOf(found))
    ? Array.from(new Intl.Segmenter(undefined, { granularity: 'word' }).segment(segment.text))
        .filter((word) => HAS_UNSPACED.test(word.segment))
        .map(({ index, segment: word }) => ({ start: index, end: index + word.length }))
    : [];
  const touched = words.filter((word) => overlaps(word, snapped));
  return { segmentId: found.segmentId, ...extentOf([snapped, ...touched]) };
}
