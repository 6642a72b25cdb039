/** Krippendorff's α for unitizing (2004): agreement on where the units of a continuum lie. */
import { overlaps, type Range } from '@/lib/model/range';
import { sum } from '@/lib/model/sum';
import { firstIndex } from '@/lib/text/search';
import { type Figure, NOTHING_MARKED } from './figure';
import { pairsOf } from './marking';

/** A text or a recording in whole steps, and each person's units of one category in it. */
export interface Continuum {
  length: number;
  /** Sorted, and not overlapping. */
  units: Map<string, readonly Range[]>;
}

/** Krippendorff's Do and De, each times m·L², so that they add up over categories and continua. */
export type UnitizingDisagreement = [observed: number, expected: number];

/**
 * Each continuum's share of the disagreement. Each person's continua are laid end to end. Where all
 * saw the same ones, the sum is that of one long continuum. Otherwise people are compared only
 * where both were, and chance is pooled.
 */
export function unitizingDisagreements(continua: readonly Continuum[]): UnitizingDisagreement[] {
  const expectedFor = chanceIn(continua);
  return continua.map(({ units }) => {
    const people = [...units.values()];
    if (people.every(({ length }) => length === 0)) return [0, 0];
    const distances = sum(pairsOf(people), ([a, b]) => squaredDistance(a, b));
    const expected = sum(people, (own) => sum(own, ({ start, end }) => expectedFor(end - start)));
    return [(2 * distances) / (units.size - 1), expected];
  });
}

export function unitizingAlpha(observed: number, expected: number): Figure {
  if (observed + expected === 0) return NOTHING_MARKED;
  if (expected === 0) return { reason: 'The marks leave no room for chance to differ.' };
  return 1 - observed / expected;
}

function squaredDistance(a: readonly Range[], b: readonly Range[]): number {
  const square = ({ start, end }: Range): number => (end - start) ** 2;
  // Each unit counts as lying in a gap, until it meets another.
  let distance = sum(a, square) + sum(b, square);
  let [metA, metB] = [-1, -1];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const x = a[i]!;
    const y = b[j]!;
    if (overlaps(x, y)) {
      distance += (x.start - y.start) ** 2 + (x.end - y.end) ** 2;
      if (metA !== i) distance -= square(x);
      if (metB !== j) distance -= square(y);
      metA = i;
      metB = j;
    }
    if (x.end <= y.end) i++;
    else j++;
  }
  return distance;
}

/** Gives what a unit of some length adds to the expected disagreement. */
function chanceIn(continua: readonly Continuum[]): (length: number) => number {
  const { lengths, gaps } = unitsAndGaps(continua);
  const gapsFrom = new Float64Array(gaps.length + 1);
  for (let i = gaps.length - 1; i >= 0; i--) gapsFrom[i] = gapsFrom[i + 1]! + gaps[i]!;
  const total = sum(continua, ({ length, units }) => length * units.size);
  const scale = (2 * total) / (total * (total - 1) - sum(lengths, (l) => l * (l - 1)));
  return (l) => {
    const first = firstIndex(gaps, (gap) => gap >= l);
    const placesInGaps = gapsFrom[first]! - (gaps.length - first) * (l - 1);
    return (
      scale * (((lengths.length - 1) * (2 * l ** 3 - 3 * l ** 2 + l)) / 3 + l ** 2 * placesInGaps)
    );
  };
}

function unitsAndGaps(continua: readonly Continuum[]): { lengths: number[]; gaps: number[] } {
  const lengths: number[] = [];
  const gaps: number[] = [];
  const openGaps = new Map<string, number>();
  for (const { length, units } of continua) {
    for (const [annotator, own] of units) {
      let gapStart = -(openGaps.get(annotator) ?? 0);
      for (const { start, end } of own) {
        gaps.push(start - gapStart);
        lengths.push(end - start);
        gapStart = end;
      }
      openGaps.set(annotator, length - gapStart);
    }
  }
  return { lengths, gaps: [...gaps, ...openGaps.values()].sort((a, b) => a - b) };
}
