import { groupBy } from './group-by';
import type { Content, TierRole, Segment } from './segment';

const PIECES: readonly TierRole[] = ['word', 'lemma', 'morpheme', 'sound', 'tag'];

export function isPiece({ parentId, role }: Segment): boolean {
  return !!parentId && !!role && PIECES.includes(role);
}

/** Tiers that take an utterance apart, a row a piece. Shown unasked, they would bury the text. */
export function analysisTiers({ segments }: Content): string[] {
  return [...groupBy(segments, ({ tier }) => tier)]
    .filter(([, own]) => own.every(isPiece))
    .map(([tier]) => tier);
}
