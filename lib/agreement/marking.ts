import { groupBy } from '@/lib/model/group-by';
import { byPosition, type Range } from '@/lib/model/range';
import type { AnnotatedDocument, Span } from './input';

/** A label is a number: this one, or a category's place in the sorted list of them plus 1. */
export const UNMARKED = 0;

/** Scripts that put no spaces between words. Each of their characters counts as a word. */
const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
const LETTER = `(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}])`;
const WORD = new RegExp(`[${UNSPACED}]|${LETTER}+(?:['’]${LETTER}+)*`, 'gu');

/** What one person made of one document. */
export interface Marking {
  annotator: string;
  /** A label for each word. */
  words: Uint32Array;
  /** By label: sorted, with those that overlap joined. */
  spans: Map<number, Range[]>;
}

export function markingsOf(document: AnnotatedDocument, labels: Map<string, number>): Marking[] {
  const words = Array.from(document.text.matchAll(WORD), ({ index, 0: word }) => ({
    start: index,
    end: index + word.length,
  }));
  const labelOf = (span: Span) => labels.get(span.category)!;
  return Object.entries(document.annotators).map(([annotator, marked]) => {
    const groups = [...groupBy(marked, labelOf)];
    const spans = new Map(groups.map(([label, group]) => [label, joinOverlapping(group)]));
    return { annotator, spans, words: labelWords(words, spans) };
  });
}

/** Unlike `unionOf`, this keeps apart spans that only touch: they are two units. */
function joinOverlapping(spans: readonly Range[]): Range[] {
  const joined: Range[] = [];
  for (const { start, end } of spans.toSorted(byPosition)) {
    const last = joined.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else joined.push({ start, end });
  }
  return joined;
}

/** A word takes the label of the longest span that touches it; on a tie, the first by name. */
function labelWords(words: readonly Range[], spans: Map<number, Range[]>): Uint32Array {
  const labels = new Uint32Array(words.length);
  const weakestFirst = [...spans]
    .flatMap(([label, ranges]) => ranges.map(({ start, end }) => ({ label, start, end })))
    .sort((a, b) => a.end - a.start - (b.end - b.start) || b.label - a.label);
  for (const { label, start, end } of weakestFirst) {
    const first = firstIndexWhere(words, (word) => word.end > start);
    labels.fill(
      label,
      first,
      firstIndexWhere(words, (word) => word.start >= end),
    );
  }
  return labels;
}

/** Binary search, for a test that is false up to some index and true from there on. */
export function firstIndexWhere<T>(items: ArrayLike<T>, test: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Each two of the markings once, in the order given. */
export function pairsOf<T>(markings: readonly T[]): [T, T][] {
  return markings.flatMap((a, index) => markings.slice(index + 1).map((b): [T, T] => [a, b]));
}
