import { groupBy } from '@/lib/model/group-by';
import type { TierRole } from '@/lib/model/segment';
import { shareVoice } from '@/lib/model/voice';
import {
  enclosing,
  inTimeOrder,
  meanSecondsOf,
  type Tier,
  type TimedField,
  TOLERANCE_SECONDS,
} from './tier';

/** From the whole to its parts, and on to what is said about them. */
const ORDER: readonly (TierRole | undefined)[] = [
  undefined,
  'word',
  'morpheme',
  'gloss',
  'sound',
  'lemma',
  'mouthing',
  'translation',
  'tag',
  'note',
];
const MIN_SHARED_BOUNDARIES = 0.8;

interface TimedTier extends Tier {
  sorted: TimedField[];
  meanSeconds: number;
}

/**
 * Whether `fine` subdivides `coarse`. Their boundaries must meet, since one speaker's words can
 * fall inside another's by chance.
 */
function subdivides(fine: TimedTier, coarse: TimedTier): boolean {
  const inside = groupBy(fine.sorted, ({ time }) => enclosing(coarse.sorted, time));
  const outside = inside.get(undefined)?.length ?? 0;
  inside.delete(undefined);
  const flush = [...inside].filter(
    ([whole, parts]) =>
      Math.abs(parts[0]!.time.start - whole!.time.start) <= TOLERANCE_SECONDS &&
      Math.abs(parts.at(-1)!.time.end - whole!.time.end) <= TOLERANCE_SECONDS,
  );
  return outside < fine.sorted.length / 2 && flush.length >= inside.size * MIN_SHARED_BOUNDARIES;
}

function mayHangUnder(child: TimedTier, parent: TimedTier): boolean {
  if (child.speaker && parent.speaker && child.speaker !== parent.speaker) return false;
  if (!child.role) return subdivides(child, parent);
  const fits =
    !parent.role ||
    (parent.role === 'word' && child.role !== 'word') ||
    (parent.role === 'morpheme' && child.role === 'gloss') ||
    (parent.role === 'sound' && child.role === 'sound');
  return fits && (shareVoice(child, parent) || subdivides(child, parent));
}

/** Gives fields that the file leaves unattached the smallest field of their speaker around them. */
export function nestByTime(tiers: readonly Tier[]): void {
  const tracks: TimedTier[] = tiers
    .filter(({ fields }) => fields.length > 0)
    .map((tier) => ({
      ...tier,
      sorted: inTimeOrder(tier.fields),
      meanSeconds: meanSecondsOf(tier.fields),
    }))
    .sort(
      (a, b) =>
        Number(Boolean(a.dependent)) - Number(Boolean(b.dependent)) ||
        ORDER.indexOf(a.role) - ORDER.indexOf(b.role) ||
        b.meanSeconds - a.meanSeconds,
    );
  // A parent is always on an earlier track, and never on a dependent one, so no circle can arise.
  tracks.forEach((child, position) => {
    if (child.dependent) return;
    const parents = tracks.slice(0, position).filter((parent) => mayHangUnder(child, parent));
    for (const field of child.sorted) {
      for (let at = parents.length - 1; at >= 0 && !field.parent; at--) {
        field.parent = enclosing(parents[at]!.sorted, field.time);
      }
    }
  });
}
