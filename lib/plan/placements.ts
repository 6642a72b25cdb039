import type { Decision, RegionDecision } from '@/lib/model/decision';
import type { TextRange } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { overlapFinder } from '@/lib/text/search';
import { fold } from '@/lib/text/words';
import { ofKind } from './effective-decisions';

/**
 * The region decisions that count. One that was placed for a mention goes when that name is kept,
 * here or at the mention that it repeats, and comes back if the name is hidden again.
 */
export function regionsInForce(
  content: Content,
  effective: readonly Decision[],
  hidden: readonly TextRange[],
): RegionDecision[] {
  const regions = effective.filter((decision) => decision.kind === 'region');
  if (!regions.some(({ mention }) => mention)) return regions;
  const keeps = ofKind(effective, 'mention', 'keep');
  const wordsAt = (range: TextRange): string => fold(indexOf(content).textOf(range));
  const keptWords = new Set(keeps.map(wordsAt).filter(Boolean));
  const [hiddenAt, keptAt] = [overlapFinder(hidden), overlapFinder(keeps)];
  const isKept = (mention: TextRange): boolean =>
    hiddenAt(mention).length === 0 &&
    (keptAt(mention).length > 0 || keptWords.has(wordsAt(mention)));
  return regions.filter(({ mention }) => !mention || !isKept(mention));
}
