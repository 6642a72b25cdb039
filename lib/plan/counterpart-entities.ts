import type { EntityEdits, ResolvedEntity } from '@/lib/model/entity';
import type { HiddenSpan } from '@/lib/model/plan';
import { contains } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { wordKey } from '@/lib/pseudonyms/morphology';
import { soundsAlike } from '@/lib/pseudonyms/name-words';
import { overlapFinder } from '@/lib/text/search';

export interface LinkedSpans {
  content: Content;
  /** What people hid, and its repeats. */
  origins: HiddenSpan[];
  /** What spells those out on other tiers, each with the span that it comes from. */
  links: { span: HiddenSpan; origin: HiddenSpan }[];
}

function isSecondary(content: Content, { segmentId }: HiddenSpan): boolean {
  const { role, hidden } = indexOf(content).get(segmentId) ?? {};
  return !!hidden || (role !== undefined && role !== 'word');
}

/**
 * A name on a translation, gloss or mouthing tier may look nothing like the spoken one: *Masha*,
 * *$NAME-CURLY*. Where it is hidden by a decision of its own, it still is the entity that it spells
 * out. Gives those entities by the id that the name would have alone.
 */
export function counterpartEntities(
  documents: readonly LinkedSpans[],
  { sameAs }: EntityEdits = {},
): Map<string, ResolvedEntity> {
  const meanings = new Map<string, Set<ResolvedEntity>>();
  const spoken = new Set<string>();
  for (const { content, origins, links } of documents) {
    if (links.length === 0) continue;
    const own = origins.filter((span) => isSecondary(content, span) && !span.assigned);
    const ownAt = overlapFinder(own);
    for (const { span, origin } of links) {
      if (isSecondary(content, origin)) continue;
      const there = ownAt(span);
      // A whole line with several names does not say which of them is meant.
      const meant = there.length === 1 ? there : there.filter((each) => contains(each, span));
      for (const { entity, category } of meant) {
        const isAlike = soundsAlike(wordKey(entity.name), wordKey(origin.entity.name));
        if (category !== origin.category && !isAlike) continue;
        meanings.set(entity.id, (meanings.get(entity.id) ?? new Set()).add(origin.entity));
      }
    }
  }
  if (meanings.size === 0) return new Map();
  for (const { content, origins } of documents) {
    for (const span of origins) if (!isSecondary(content, span)) spoken.add(span.entity.id);
  }
  const clear = [...meanings].filter(
    ([id, { size }]) => size === 1 && !spoken.has(id) && !sameAs?.has(id),
  );
  return new Map(clear.map(([id, [entity]]) => [id, entity!]));
}
