import { groupBy } from '@/lib/model/group-by';
import { extentOf, overlapping, type Range } from '@/lib/model/range';
import { firstIndex } from '@/lib/text/search';
import { wordsOf } from '@/lib/text/words';
import type { AnnotatedDocument, Span } from './input';

export type AnnotatedText = Pick<AnnotatedDocument, 'text' | 'annotators'>;

/** Puts "Annotator 2" before "Annotator 10". */
export const byName = new Intl.Collator('en', { numeric: true }).compare;

/** A label is a number: this one, or a category's place in the sorted list of them plus 1. */
export const UNMARKED = 0;

/** What one person made of one document. */
export interface Marking {
  annotator: string;
  /** A label for each word. */
  words: Uint32Array;
  /** By label: sorted, with those that overlap joined. */
  spans: Map<number, Range[]>;
}

export function markingsOf(document: AnnotatedText, labels: Map<string, number>): Marking[] {
  const words = wordsOf(document.text);
  const labelOf = (span: Span) => labels.get(span.category)!;
  return Object.entries(document.annotators).map(([annotator, marked]) => {
    const groups = [...groupBy(marked, labelOf)];
    const spans = new Map(groups.map(([label, group]) => [label, joinOverlapping(group)]));
    return { annotator, spans, words: labelWords(words, spans) };
  });
}

/** Unlike `unionOf`, this keeps apart spans that only touch: they are two units. */
export function joinOverlapping(spans: readonly Range[]): Range[] {
  return overlapping(spans, (span) => span).map(extentOf);
}

export function hidesOf(annotators: AnnotatedText['annotators']): AnnotatedText['annotators'] {
  return Object.fromEntries(
    Object.entries(annotators).map(([name, spans]) => [
      name,
      spans.filter(({ verdict }) => verdict !== 'keep'),
    ]),
  );
}

/** Everybody's spans, grouped where they overlap. */
export function placesAmong(
  annotators: AnnotatedText['annotators'],
): { by: string; span: Span }[][] {
  const marks = Object.entries(annotators).flatMap(([by, spans]) =>
    spans.map((span) => ({ by, span })),
  );
  return overlapping(marks, ({ span }) => span);
}

/** A word takes the label of the longest span that touches it; on a tie, the first by name. */
function labelWords(words: readonly Range[], spans: Map<number, Range[]>): Uint32Array {
  const labels = new Uint32Array(words.length);
  const weakestFirst = [...spans]
    .flatMap(([label, ranges]) => ranges.map(({ start, end }) => ({ label, start, end })))
    .sort((a, b) => a.end - a.start - (b.end - b.start) || b.label - a.label);
  for (const { label, start, end } of weakestFirst) {
    const first = firstIndex(words, (word) => word.end > start);
    labels.fill(
      label,
      first,
      firstIndex(words, (word) => word.start >= end),
    );
  }
  return labels;
}

/** Each two of the markings once, in the order given. */
export function pairsOf<T>(markings: readonly T[]): [T, T][] {
  const pairs: [T, T][] = [];
  for (let a = 0; a < markings.length; a++) {
    for (let b = a + 1; b < markings.length; b++) pairs.push([markings[a]!, markings[b]!]);
  }
  return pairs;
}
