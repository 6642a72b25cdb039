import { type Proposal, rangeOf } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import type { Content, Segment } from '@/lib/model/segment';
import type { Name } from '@/lib/model/entity';
import { nameFinderFor } from '@/lib/text/name-finder';
import { hasCapital } from '@/lib/text/words';
import { suspectedDependentsOf } from './dependents';
import { partsOfName } from './repeats';

const SCORE = 0.9;

/** Speech-to-text output, in which a small letter says nothing against a name. */
function isUncased({ text, role }: Segment): boolean {
  return !role && !hasCapital(text);
}

/**
 * What follows from the hidden names but is not sure enough to hide unasked: one word of a
 * person's name, a name in text without capitals, and what may spell one out on another tier.
 */
export function followUps(
  content: Content,
  spans: readonly HiddenSpan[],
  hiddenElsewhere: readonly Name[] = [],
): Proposal[] {
  const find = nameFinderFor(content.segments);
  const names = new Map(
    [...hiddenElsewhere, ...spans.map(({ entity }) => entity)].map((each) => [each.name, each]),
  );
  const parts = [...names.values()].flatMap((entity) => [
    ...partsOfName(entity)
      .flatMap(find)
      .filter(
        ({ segment, start, end }) =>
          hasCapital(segment.text.slice(start, end)) || isUncased(segment),
      )
      .map((range) => ({ range, entity, reason: 'Part of' })),
    ...(hasCapital(entity.name) ? find(entity.name) : [])
      .filter(({ segment }) => isUncased(segment))
      .map((range) => ({ range, entity, reason: 'Spelled like' })),
  ]);
  const spellings = spans
    .filter(({ cause }) => cause !== 'link')
    .flatMap((span) =>
      suspectedDependentsOf(content, span).map((range) => ({
        range,
        entity: span.entity,
        reason: 'May stand for',
      })),
    );
  return [...parts, ...spellings].map(({ range, entity: { category, name }, reason }) => {
    return {
      ...rangeOf(range),
      category,
      score: SCORE,
      reasons: [`${reason} the hidden “${name}”`],
    };
  });
}
