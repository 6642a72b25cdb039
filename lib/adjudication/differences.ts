// How the opinions on one place differ, if they do.
import type { MaskDecision, MentionDecision, RegionDecision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import { type Range, unionOf } from '@/lib/model/range';
import { fold } from '@/lib/text/words';
import { maskOverlap } from '@/lib/video/mask-overlap';
import type { Disputable, Opinion } from './opinions';

export type Difference = 'verdict' | 'missed' | 'edges' | 'category' | 'entity';

/**
 * Two people never draw exactly the same region or box. Within these limits they are taken to mean
 * the same one.
 */
const SAME_EDGE_SECONDS = 0.25;
const SAME_MASK_OVERLAP = 0.5;

/** What one person hides of the place. */
interface Stance<D> {
  hides: D[];
  /**
   * Whether they worked without seeing the others' decisions. If so, leaving out a detail is no
   * agreement to it.
   */
  wasBlind: boolean;
}

export type Comparison<D> = (a: Stance<D>, b: Stance<D>) => Difference | undefined;

function differIn<D>(a: readonly D[], b: readonly D[], keyOf: (item: D) => string): boolean {
  const keys = (items: readonly D[]): string => [...new Set(items.map(keyOf))].sort().join('\n');
  return keys(a) !== keys(b);
}

export const compareMentions: Comparison<MentionDecision> = (a, b) => {
  if (differIn(a.hides, b.hides, ({ start, end }) => `${start} ${end}`)) return 'edges';
  if (differIn(a.hides, b.hides, ({ category }) => fold(category))) return 'category';
  // Among colleagues who see each other, naming the referent adds to a plain "hide".
  const speaks = ({ hides, wasBlind }: Stance<MentionDecision>): boolean =>
    wasBlind || hides.some(({ refersTo }) => refersTo);
  const referent = ({ refersTo }: MentionDecision): string => fold(refersTo?.name ?? '');
  return speaks(a) && speaks(b) && differIn(a.hides, b.hides, referent) ? 'entity' : undefined;
};

export const compareRegions: Comparison<RegionDecision> = (a, b) => {
  const [ofA, ofB] = [unionOf(a.hides), unionOf(b.hides)];
  const isNear = (x: Range, y: Range): boolean =>
    Math.max(Math.abs(x.start - y.start), Math.abs(x.end - y.end)) <= SAME_EDGE_SECONDS;
  const same = ofA.length === ofB.length && ofA.every((range, at) => isNear(range, ofB[at]!));
  return same ? undefined : 'edges';
};

export const compareMasks: Comparison<MaskDecision> = (a, b) => {
  const { both, either } = maskOverlap(a.hides, b.hides).volume;
  return both >= SAME_MASK_OVERLAP * either ? undefined : 'edges';
};

const BY_WEIGHT: readonly Difference[] = ['edges', 'category', 'entity'];

/**
 * The weightiest difference, and who missed the place. `blind` are those who finished without
 * seeing the others. Once there is a ruling, only a "hide" that it did not see can reopen it.
 */
export function differenceAmong<D extends Disputable>(
  all: readonly Opinion<D>[],
  blind: readonly string[],
  compare: Comparison<D>,
): { difference: Difference; opinions: Opinion<D>[]; missedBy: string[] } | undefined {
  const isRuled = all.some(({ isRuling }) => isRuling);
  const opinions = all.filter(({ isImplied }) => !isRuled || !isImplied);
  if (opinions.every(({ isImplied }) => isImplied)) return undefined;
  const heard = opinions.filter(
    ({ isRuling, decision }) => !isRuled || isRuling || decision.verdict === 'hide',
  );
  const stances = Array.from(
    groupBy(heard, ({ by, isRuling }) => `${by} ${isRuling}`).values(),
    (own) => ({
      hides: own.map(({ decision }) => decision).filter(({ verdict }) => verdict === 'hide'),
      wasBlind: !isRuled && blind.includes(own[0]!.by) && !own[0]!.isImplied,
    }),
  );
  const [first, ...others] = stances.filter(({ hides }) => hides.length > 0);
  if (!first) return undefined;
  const missedBy = isRuled ? [] : blind.filter((id) => !opinions.some(({ by }) => by === id));
  if (others.length + 1 < stances.length) return { difference: 'verdict', opinions, missedBy };
  if (missedBy.length > 0) return { difference: 'missed', opinions, missedBy };
  const hiders = [first, ...others];
  const found = hiders.flatMap((a, at) => hiders.slice(at + 1).map((b) => compare(a, b)));
  const difference = BY_WEIGHT.find((each) => found.includes(each));
  return difference && { difference, opinions, missedBy };
}
