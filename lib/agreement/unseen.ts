/** How many names everybody missed, by capture and recapture: Chao's lower bound (1987). */
import { groupBy } from '@/lib/model/group-by';
import { extentOf, overlaps } from '@/lib/model/range';
import { sum } from '@/lib/model/sum';
import { rangeFinder } from '@/lib/text/search';
import { fold } from '@/lib/text/words';
import { type Figure, type Figures, NOBODY_TO_COMPARE, NOTHING_MARKED, published } from './figure';
import type { AnnotatedDocument } from './input';
import { hidesOf, placesAmong } from './marking';

export type Unseen = Figures<'missedByAll'> & { found: number; foundByOne: number };

const NOT_INDEPENDENT = {
  reason: 'It needs independent work: people who see the same things miss the same things.',
};
const NO_OVERLAP = { reason: 'No name was found by more than one person.' };

/**
 * For each name, how many people found it. A name counts once, since its repeats are no independent
 * chance to find it.
 */
function findersIn({ text, annotators, final }: AnnotatedDocument): number[] {
  const finalAt = final && rangeFinder(final, (span) => span);
  const places = placesAmong(hidesOf(annotators))
    .map((marks) => ({ marks, extent: extentOf(marks.map(({ span }) => span)) }))
    .filter(({ extent }) => !finalAt || finalAt(extent).some((span) => overlaps(span, extent)));
  const byName = groupBy(places, ({ extent }) => fold(text.slice(extent.start, extent.end)));
  return Array.from(
    byName.values(),
    (own) => new Set(own.flatMap(({ marks }) => marks.map(({ by }) => by))).size,
  );
}

/** `documents` each have two or more annotators. Those with equally many are pooled. */
export function estimateUnseen(
  documents: readonly AnnotatedDocument[],
  independent: boolean,
): Unseen {
  const pools = Array.from(
    groupBy(documents, ({ annotators }) => Object.keys(annotators).length),
    ([people, own]) => {
      const finders = own.flatMap(findersIn);
      const foundBy = (count: number): number => finders.filter((each) => each === count).length;
      return { people, found: finders.length, once: foundBy(1), twice: foundBy(2) };
    },
  );
  const found = sum(pools, (pool) => pool.found);
  function missedByAll(): Figure {
    if (pools.length === 0) return NOBODY_TO_COMPARE;
    if (!independent) return NOT_INDEPENDENT;
    if (found === 0) return NOTHING_MARKED;
    if (pools.every((pool) => pool.once === pool.found)) return NO_OVERLAP;
    // The form that is corrected for small samples.
    return sum(
      pools,
      ({ people, once, twice }) =>
        (((people - 1) / people) * once * (once - 1)) / (2 * (twice + 1)),
    );
  }
  return {
    ...published({ missedByAll: missedByAll() }),
    found,
    foundByOne: sum(pools, ({ once }) => once),
  };
}
