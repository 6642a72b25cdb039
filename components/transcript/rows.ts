import { groupBy } from '@/lib/model/group-by';
import type { Content, Segment } from '@/lib/model/segment';
import { firstIndex } from '@/lib/text/search';

/** Names a row by its speaker, or by its tier where that says more. */
export function labeller({ segments }: Content): (segment: Segment) => string {
  const main = segments.filter(
    ({ hidden, parentId, corrects }) => !hidden && !parentId && !corrects,
  );
  const bySpeaker = groupBy(main, ({ speaker }) => speaker);
  const hasOneTier = new Map(
    Array.from(bySpeaker, ([speaker, own]) => [
      speaker,
      own.every(({ tier }) => tier === own[0]!.tier),
    ]),
  );
  const isPlain = main.every(({ tier }) => tier === main[0]!.tier);
  return ({ hidden, parentId, corrects, speaker, tier }) => {
    if (hidden || parentId || corrects) return tier;
    if (speaker && hasOneTier.get(speaker)) return speaker;
    return isPlain ? '' : tier;
  };
}

/**
 * Makes a function that finds the row spoken at a time, or -1. Of several, it takes the one that
 * began last.
 */
export function rowFinder(rows: readonly Segment[]): (now: number) => number {
  const timed = rows
    .flatMap(({ time, parentId, hidden, corrects }, row) =>
      time && !parentId && !hidden && !corrects ? { row, start: time.start, end: time.end } : [],
    )
    .sort((a, b) => a.start - b.start || b.row - a.row);
  let latest = -Infinity;
  const reach = timed.map(({ end }) => (latest = Math.max(latest, end)));
  return (now) => {
    for (
      let at = firstIndex(timed, ({ start }) => start > now) - 1;
      at >= 0 && reach[at]! > now;
      at--
    ) {
      if (timed[at]!.end > now) return timed[at]!.row;
    }
    return -1;
  };
}
