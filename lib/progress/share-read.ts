import type { Content } from '@/lib/model/segment';
import { analysisTiers } from '@/lib/model/tiers';

/** Gives the share of the text, by its length, that the source's segments at some places make up. */
export function shareReader(source: Content): (positions: Iterable<number>) => number {
  const skipped = analysisTiers(source);
  const lengths = source.segments.map(({ text, tier, hidden }) =>
    hidden || skipped.includes(tier) ? 0 : text.length,
  );
  const total = lengths.reduce((sum, length) => sum + length, 0);
  return (positions) =>
    total > 0 ? [...positions].reduce((sum, at) => sum + (lengths[at] ?? 0), 0) / total : 1;
}
