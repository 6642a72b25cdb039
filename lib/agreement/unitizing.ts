/** Krippendorff's α for unitizing (2004): agreement on where the units of a continuum lie. */
import { overlaps, type Range } from '@/lib/model/range';
import { firstIndex } from '@/lib/text/search';
import { NOTHING_MARKED, sum, type Figure } from './figure';
import { pairsOf } from './marking';

/** A text or a recording in whole steps, and each person's units of one category in it. */
export interface Continuum {
  length: number;
  /** Sorted, and not overlapping. */
  units: Map<string, readonly Range[]>;
}

/** Krippendorff's Do and De, each times m·L², so that they can be added over categories. */
export interface Disagreement {
  observed: number;
  expected: number;
}

/**
 * Each person's continua are laid end to end. Where all saw the same ones, the result is that of
 * one long continuum. Otherwise people are compared only where both were, and chance is pooled.
 */
export function unitizingDisagreement(continua: readonly Continuum[]): Disagreement {
  const observed = sum(continua, ({ units }) => {
    const distances = sum(pairsOf([...units.values()]), ([a, b]) => squaredDistance(a, b));
    return (2 * distances) / (units.size - 1);
  });
  return { observed, expected: expectedDisagreement(continua) };
}

export function unitizingAlpha(categories: readonly Disagreement[]): Figure {
  const expected = sum(categories, (category) => category.expected);
  if (sum(categories, (category) => category.observed) + expected === 0) return NOTHING_MARKED;
  if (expected === 0) return { reason: 'The marks leave no room for chance to differ.' };
  return 1 - sum(categories, (category) => category.observed) / expected;
}

function squaredDistance(a: readonly Range[], b: readonly Range[]): number {
  const met = new Set<Range>();
  let distance = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const x = a[i]!;
    const y = b[j]!;
    if (overlaps(x, y)) {
      distance += (x.start - y.start) ** 2 + (x.end - y.end) ** 2;
      met.add(x).add(y);
    }
    if (x.end <= y.end) i++;
    else j++;
  }
  return distance + sum([...a, ...b], (unit) => (met.has(unit) ? 0 : (unit.end - unit.start) ** 2));
}

function expectedDisagreement(continua: readonly Continuum[]): number {
  const { lengths, gaps } = unitsAndGaps(continua);
  if (lengths.length === 0) return 0;
  const gapsFrom = new Float64Array(gaps.length + 1);
  for (let i = gaps.length - 1; i >= 0; i--) gapsFrom[i] = gapsFrom[i + 1]! + gaps[i]!;

  const distances = sum(lengths, (l) => {
    const first = firstIndex(gaps, (gap) => gap >= l);
    const placesInGaps = gapsFrom[first]! - (gaps.length - first) * (l - 1);
    return ((lengths.length - 1) * (2 * l ** 3 - 3 * l ** 2 + l)) / 3 + l ** 2 * placesInGaps;
  });
  const total = sum(continua, ({ length, units }) => length * units.size);
  return (2 * total * distances) / (total * (total - 1) - sum(lengths, (l) => l * (l - 1)));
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
