/** Krippendorff's nominal α and Fleiss' κ over words, for any number of people a document. */
import { NO_VARIATION, NO_WORDS, sum, type Figure } from './figure';
import type { Marking } from './marking';

/** One document's counts, by label. */
export interface NominalTally {
  annotators: number;
  words: number;
  /** How often the label was given. */
  uses: Float64Array;
  /** Over all words, the ordered pairs of people of whom the first gave it and the second did not. */
  disputes: Float64Array;
}

export function tallyNominal(markings: readonly Marking[], labelCount: number): NominalTally {
  const uses = new Float64Array(labelCount);
  const disputes = new Float64Array(labelCount);
  const votes = new Uint32Array(labelCount);
  const words = markings[0]?.words.length ?? 0;
  for (let word = 0; word < words; word++) {
    for (const marking of markings) votes[marking.words[word]!]!++;
    for (const marking of markings) {
      const label = marking.words[word]!;
      const count = votes[label]!;
      uses[label]! += count;
      disputes[label]! += count * (markings.length - count);
      votes[label] = 0;
    }
  }
  return { annotators: markings.length, words, uses, disputes };
}

/** Over all labels, this is the usual α. Over one, it is the α of that label against the rest. */
export function nominalAlpha(tallies: readonly NominalTally[], labels: readonly number[]): Figure {
  const values = sum(tallies, (tally) => tally.words * tally.annotators);
  if (values === 0) return NO_WORDS;
  const observed = sum(labels, (label) =>
    sum(tallies, (tally) => tally.disputes[label]! / (tally.annotators - 1)),
  );
  const expected = sum(labels, (label) => {
    const uses = sum(tallies, (tally) => tally.uses[label]!);
    return (uses * (values - uses)) / (values - 1);
  });
  return expected > 0 ? 1 - observed / expected : NO_VARIATION;
}

/** Each word weighs the same, however many people saw it. `labels` is as for `nominalAlpha`. */
export function fleissKappa(tallies: readonly NominalTally[], labels: readonly number[]): Figure {
  const words = sum(tallies, (tally) => tally.words);
  if (words === 0) return NO_WORDS;
  const observed = sum(labels, (label) =>
    sum(tallies, ({ disputes, annotators }) => disputes[label]! / (annotators * (annotators - 1))),
  );
  const expected = sum(labels, (label) => {
    const share = sum(tallies, (tally) => tally.uses[label]! / tally.annotators) / words;
    return words * share * (1 - share);
  });
  return expected > 0 ? 1 - observed / expected : NO_VARIATION;
}
