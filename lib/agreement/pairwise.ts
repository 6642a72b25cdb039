/** Cohen's κ over words, and F1 over spans, for two people. */
import { overlaps, type Range } from '@/lib/model/range';
import { NO_VARIATION, NO_WORDS, NOTHING_MARKED, sum, type Figure } from './figure';
import type { Marking } from './marking';

/** Two people's counts in one document, by label. */
export interface PairTally {
  annotators: [string, string];
  words: number;
  /** The words that the first, the second and both gave the label. */
  first: Uint32Array;
  second: Uint32Array;
  both: Uint32Array;
  /** The spans of the two together, and how many pairs they form. */
  spans: Uint32Array;
  exact: Uint32Array;
  overlapping: Uint32Array;
}

export function tallyPair(a: Marking, b: Marking, labelCount: number): PairTally {
  const counts = () => new Uint32Array(labelCount);
  const [first, second, both] = [counts(), counts(), counts()];
  for (let word = 0; word < a.words.length; word++) {
    const label = a.words[word]!;
    first[label]!++;
    second[b.words[word]!]!++;
    if (label === b.words[word]) both[label]!++;
  }
  const [spans, exact, overlapping] = [counts(), counts(), counts()];
  for (const label of new Set([...a.spans.keys(), ...b.spans.keys()])) {
    const ofA = a.spans.get(label) ?? [];
    const ofB = b.spans.get(label) ?? [];
    spans[label] = ofA.length + ofB.length;
    exact[label] = countMatches(ofA, ofB, (x, y) => x.start === y.start && x.end === y.end);
    overlapping[label] = countMatches(ofA, ofB, overlaps);
  }
  const annotators: [string, string] = [a.annotator, b.annotator];
  return { annotators, words: a.words.length, first, second, both, spans, exact, overlapping };
}

/** The most pairs that two sorted lists of disjoint spans can form, each span being in one. */
function countMatches(a: Range[], b: Range[], match: (x: Range, y: Range) => boolean): number {
  let matches = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (match(a[i]!, b[j]!)) {
      matches++;
      i++;
      j++;
    } else if (a[i]!.end <= b[j]!.end) i++;
    else j++;
  }
  return matches;
}

/** Over all labels, this is the usual κ. Over one, it is the κ of that label against the rest. */
export function cohenKappa(tallies: readonly PairTally[], labels: readonly number[]): Figure {
  const words = sum(tallies, (tally) => tally.words);
  if (words === 0) return NO_WORDS;
  let observed = 0;
  let expected = 0;
  for (const label of labels) {
    const first = sum(tallies, (tally) => tally.first[label]!);
    const second = sum(tallies, (tally) => tally.second[label]!);
    observed += first + second - 2 * sum(tallies, (tally) => tally.both[label]!);
    expected += (first * (words - second) + second * (words - first)) / words;
  }
  return expected > 0 ? 1 - observed / expected : NO_VARIATION;
}

export function spanF1(
  tallies: readonly PairTally[],
  labels: readonly number[],
  match: 'exact' | 'overlapping',
): Figure {
  const total = (count: 'spans' | typeof match) =>
    sum(labels, (label) => sum(tallies, (tally) => tally[count][label]!));
  const spans = total('spans');
  return spans > 0 ? (2 * total(match)) / spans : NOTHING_MARKED;
}
