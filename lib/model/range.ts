/** From `start` up to `end`: UTF-16 code units in text, seconds in time. */
export interface Range {
  start: number;
  end: number;
}

export function lengthOf({ start, end }: Range): number {
  return end - start;
}

/** Whether the ranges share anything. Ranges that only touch do not. */
export function overlaps(a: Range, b: Range): boolean {
  return a.start < b.end && b.start < a.end;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Orders by start, and the wider first. */
export function byPosition(a: Range, b: Range): number {
  return a.start - b.start || b.end - a.end;
}

/** The same cover as sorted ranges that neither overlap nor touch. */
export function unionOf(ranges: readonly Range[]): Range[] {
  const union: Range[] = [];
  for (const { start, end } of ranges.toSorted(byPosition)) {
    const last = union.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else union.push({ start, end });
  }
  return union;
}

export function widened({ start, end }: Range, by: number): Range {
  return { start: start - by, end: end + by };
}

export function shifted(range: Range, by: number): Range {
  return { start: range.start + by, end: range.end + by };
}

/** The part of `range` that lies within `bounds`. They must overlap. */
export function clipped(range: Range, bounds: Range): Range {
  return { start: Math.max(range.start, bounds.start), end: Math.min(range.end, bounds.end) };
}

/** What is left of `range` without `holes`. */
export function without(range: Range, holes: readonly Range[]): Range[] {
  const left: Range[] = [];
  let { start } = range;
  for (const hole of unionOf(holes.filter((each) => overlaps(each, range)))) {
    if (start < hole.start) left.push({ start, end: hole.start });
    start = hole.end;
  }
  return start < range.end ? [...left, { start, end: range.end }] : left;
}

/** From the first start to the last end. There must be a range. */
export function extentOf(ranges: readonly Range[]): Range {
  return {
    start: ranges.reduce((first, { start }) => Math.min(first, start), Infinity),
    end: ranges.reduce((last, { end }) => Math.max(last, end), -Infinity),
  };
}

/** Groups the items that overlap or start together, directly or through others, in their order. */
export function overlapping<T>(items: readonly T[], rangeOf: (item: T) => Range): T[][] {
  const groups: T[][] = [];
  let reach: Range | undefined;
  for (const item of items.toSorted((a, b) => byPosition(rangeOf(a), rangeOf(b)))) {
    const { start, end } = rangeOf(item);
    if (reach && (start < reach.end || start === reach.start)) {
      groups.at(-1)!.push(item);
      reach.end = Math.max(reach.end, end);
    } else {
      groups.push([item]);
      reach = { start, end };
    }
  }
  return groups;
}
