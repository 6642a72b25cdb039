/** Cohen's κ over words, and F1 over spans, for two people. */
import { overlaps, type Range } from '@/lib/model/range';
import { sum } from '@/lib/model/sum';
import type { Counts } from './bootstrap';
import { type Figure, NO_VARIATION, NO_WORDS, NOTHING_MARKED } from './figure';
import type { Marking } from './marking';

// For each label: the words that the first, the second and both gave it, the spans of the two
// together, and how many pairs those form.
const FIRST = 0;
const SECOND = 1;
const BOTH = 2;
const SPANS = 3;
const MATCHES = { exact: 4, overlapping: 5 };
const PER_LABEL = 6;

export function tallyPair(a: Marking, b: Marking, labelCount: number): Counts {
  const counts = new Float64Array(labelCount * PER_LABEL);
  for (let word = 0; word < a.words.length; word++) {
    const label = a.words[word]!;
    counts[label * PER_LABEL + FIRST]!++;
    counts[b.words[word]! * PER_LABEL + SECOND]!++;
    if (label === b.words[word]) counts[label * PER_LABEL + BOTH]!++;
  }
  for (let label = 0; label < labelCount; label++) {
    const ofA = a.spans.get(label);
    const ofB = b.spans.get(label);
    const at = label * PER_LABEL;
    counts[at + SPANS] = (ofA?.length ?? 0) + (ofB?.length ?? 0);
    if (!ofA || !ofB) continue;
    counts[at + MATCHES.exact] = matchesOf(ofA, ofB, isSame).length;
    counts[at + MATCHES.overlapping] = matchesOf(ofA, ofB, overlaps).length;
  }
  return counts;
}

function isSame(x: Range, y: Range): boolean {
  return x.start === y.start && x.end === y.end;
}

/** The most pairs that two sorted lists of disjoint spans can form, each span being in one. */
export function matchesOf<T extends Range>(
  a: readonly T[],
  b: readonly T[],
  match: (x: T, y: T) => boolean,
): [T, T][] {
  const matches: [T, T][] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (match(a[i]!, b[j]!)) matches.push([a[i++]!, b[j++]!]);
    else if (a[i]!.end <= b[j]!.end) i++;
    else j++;
  }
  return matches;
}

export function wordsIn(counts: Counts): number {
  let words = 0;
  for (let at = FIRST; at < counts.length; at += PER_LABEL) words += counts[at]!;
  return words;
}

/** Over all labels, this is the usual κ. Over one, it is the κ of that label against the rest. */
export function cohenKappa(counts: Counts, labels: readonly number[]): Figure {
  const words = wordsIn(counts);
  if (words === 0) return NO_WORDS;
  let observed = 0;
  let expected = 0;
  for (const label of labels) {
    const first = counts[label * PER_LABEL + FIRST]!;
    const second = counts[label * PER_LABEL + SECOND]!;
    observed += first + second - 2 * counts[label * PER_LABEL + BOTH]!;
    expected += (first * (words - second) + second * (words - first)) / words;
  }
  return expected > 0 ? 1 - observed / expected : NO_VARIATION;
}

export function spanF1(
  counts: Counts,
  labels: readonly number[],
  match: keyof typeof MATCHES,
): Figure {
  const total = (place: number) => sum(labels, (label) => counts[label * PER_LABEL + place]!);
  const spans = total(SPANS);
  return spans > 0 ? (2 * total(MATCHES[match])) / spans : NOTHING_MARKED;
}
