import { type Proposal, rangeOf } from '@/lib/model/mention';
import type { HiddenSpan } from '@/lib/model/plan';
import type { Content } from '@/lib/model/segment';
import { nameFinderFor } from '@/lib/text/name-finder';
import { hasCapital } from '@/lib/text/words';
import { suspectedDependentsOf } from './dependents';
import { partsOfName } from './repeats';

const SCORE = 0.9;

/**
 * What follows from the hidden spans but is not sure enough to hide unasked: one word of a hidden
 * person's name, and what may spell a hidden span out on another tier.
 */
export function followUps(content: Content, spans: readonly HiddenSpan[]): Proposal[] {
  const find = nameFinderFor(content.segments);
  const entities = new Map(spans.map(({ entity }) => [entity.id, entity]));
  const parts = [...entities.values()].flatMap((entity) =>
    partsOfName(entity)
      .flatMap(find)
      .filter(({ segment, start, end }) => hasCapital(segment.text.slice(start, end)))
      .map((range) => ({ range, entity, reason: 'Part of' })),
  );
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
