import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import { overlaps, type Range } from '@/lib/model/range';

/** The first index at which `reached` holds, or the length. Once true, it must stay true. */
export function firstIndex<T>(items: readonly T[], reached: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Returns a function that finds the items which overlap or touch a range, in their order. */
export function rangeFinder<T>(
  items: readonly T[],
  rangeOf: (item: T) => Range,
): (range: Range) => T[] {
  const sorted = items.toSorted((a, b) => rangeOf(a).start - rangeOf(b).start);
  let latest = -Infinity;
  // The latest end up to each item, since items can overlap.
  const reach = sorted.map((item) => (latest = Math.max(latest, rangeOf(item).end)));
  return ({ start, end }) => {
    const first = firstIndex(reach, (each) => each >= start);
    const last = firstIndex(sorted, (item) => rangeOf(item).start > end);
    return sorted.slice(first, last).filter((item) => rangeOf(item).end >= start);
  };
}

/** Returns a function that finds the ranges which overlap a range of a segment. */
export function overlapFinder<T extends TextRange>(
  ranges: readonly T[],
): (range: TextRange) => T[] {
  const bySegment = groupBy(ranges, ({ segmentId }) => segmentId);
  const finders = new Map<string, (range: Range) => T[]>();
  return (range) => {
    const own = bySegment.get(range.segmentId);
    if (!own) return [];
    const find = finders.get(range.segmentId) ?? rangeFinder(own, (each) => each);
    finders.set(range.segmentId, find);
    return find(range).filter((each) => overlaps(each, range));
  };
}
