/** Krippendorff's nominal α and Fleiss' κ over words, for any number of people a document. */
import { sum } from '@/lib/model/sum';
import type { Counts } from './bootstrap';
import { type Figure, NO_VARIATION, NO_WORDS } from './figure';

const ITEMS = 0;
const VALUES = 1;
const FIRST_LABEL = 2;
// For each label: how often it was given, and the ordered pairs of people of whom the first gave it
// and the second did not. α weighs each value alike and κ each item, so both are kept twice.
const USES = 0;
const SHARES = 1;
const ALPHA_DISPUTES = 2;
const KAPPA_DISPUTES = 3;
const PER_LABEL = 4;

function placeOf(label: number): number {
  return FIRST_LABEL + label * PER_LABEL;
}

export function nominalSize(labelCount: number): number {
  return placeOf(labelCount);
}

/** `rows` holds, for each of two or more people, their label for each item. */
export function tallyNominal(rows: readonly ArrayLike<number>[], labelCount: number): Counts {
  const uses = new Float64Array(labelCount);
  const disputes = new Float64Array(labelCount);
  const votes = new Uint32Array(labelCount);
  const people = rows.length;
  const items = rows[0]!.length;
  for (let item = 0; item < items; item++) {
    for (const row of rows) votes[row[item]!]!++;
    for (const row of rows) {
      const label = row[item]!;
      const count = votes[label]!;
      uses[label]! += count;
      disputes[label]! += count * (people - count);
      votes[label] = 0;
    }
  }
  const counts = new Float64Array(nominalSize(labelCount));
  counts[ITEMS] = items;
  counts[VALUES] = items * people;
  uses.forEach((used, label) => {
    const at = placeOf(label);
    counts[at + USES] = used;
    counts[at + SHARES] = used / people;
    counts[at + ALPHA_DISPUTES] = disputes[label]! / (people - 1);
    counts[at + KAPPA_DISPUTES] = disputes[label]! / (people * (people - 1));
  });
  return counts;
}

/** Over all labels, this is the usual α. Over one, it is the α of that label against the rest. */
export function nominalAlpha(counts: Counts, labels: readonly number[]): Figure {
  const values = counts[VALUES]!;
  if (values === 0) return NO_WORDS;
  const observed = sum(labels, (label) => counts[placeOf(label) + ALPHA_DISPUTES]!);
  const expected = sum(labels, (label) => {
    const uses = counts[placeOf(label) + USES]!;
    return (uses * (values - uses)) / (values - 1);
  });
  return expected > 0 ? 1 - observed / expected : NO_VARIATION;
}

/** The share of pairs of people who gave an item the same label. There must be an item. */
export function observedAgreement(counts: Counts, labels: readonly number[]): number {
  return 1 - sum(labels, (label) => counts[placeOf(label) + KAPPA_DISPUTES]!) / counts[ITEMS]!;
}

/** Each word weighs the same, however many people saw it. `labels` is as for `nominalAlpha`. */
export function fleissKappa(counts: Counts, labels: readonly number[]): Figure {
  const words = counts[ITEMS]!;
  if (words === 0) return NO_WORDS;
  const expected = sum(labels, (label) => {
    const share = counts[placeOf(label) + SHARES]! / words;
    return share * (1 - share);
  });
  return expected > 0 ? 1 - (1 - observedAgreement(counts, labels)) / expected : NO_VARIATION;
}
