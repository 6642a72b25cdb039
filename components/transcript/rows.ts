import { groupBy } from '@/lib/model/group-by';
import type { Content, Role, Segment } from '@/lib/model/segment';

const PIECES: readonly Role[] = ['word', 'lemma', 'morpheme', 'sound', 'tag'];

export function isPiece({ parentId, role }: Segment): boolean {
  return !!parentId && !!role && PIECES.includes(role);
}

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

/** Tiers that take an utterance apart, a row a piece. Shown unasked, they would bury the text. */
export function analysisTiers({ segments }: Content): string[] {
  return [...groupBy(segments, ({ tier }) => tier)]
    .filter(([, own]) => own.every(isPiece))
    .map(([tier]) => tier);
}

/** The row that is spoken at a time: of several, the one that began last. Else -1. */
export function rowAt(rows: readonly Segment[], now: number): number {
  let found = -1;
  rows.forEach(({ time, parentId, hidden, corrects }, at) => {
    if (parentId || hidden || corrects || !time || now < time.start || now >= time.end) return;
    if (found < 0 || time.start > rows[found]!.time!.start) found = at;
  });
  return found;
}
