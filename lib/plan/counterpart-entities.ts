// A name on a translation, gloss or mouthing tier may look nothing like the spoken one: *Masha*,
// *$NAME-CURLY*. Where it is hidden by a decision of its own, it still is the entity that it spells out.
import type { EntityEdits, Name, ResolvedEntity } from '@/lib/model/entity';
import type { TextRange } from '@/lib/model/mention';
import { contains } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { soundsAlike } from '@/lib/pseudonyms/name-words';
import { wordKey } from '@/lib/text/keys';
import { overlapFinder } from '@/lib/text/search';
import type { Claim } from './claims';

/** A name on a secondary tier, and the spoken name that it stands for. */
export type Counterpart = readonly [secondary: Name, spoken: Name];

export function isSecondary(content: Content, { segmentId }: TextRange): boolean {
  const { role, hidden } = indexOf(content).get(segmentId) ?? {};
  return !!hidden || (role !== undefined && role !== 'word');
}

export function counterpartsIn(content: Content, claims: readonly Claim[]): Counterpart[] {
  const named = claims.filter(({ isWithheld }) => !isWithheld);
  const ownAt = overlapFinder(
    named.filter((each) => each.cause !== 'link' && !each.assigned && isSecondary(content, each)),
  );
  return named.flatMap((link) => {
    const { origin } = link;
    if (!origin || isSecondary(content, origin)) return [];
    const there = ownAt(link);
    // A whole line with several names does not say which of them is meant.
    const meant = there.length === 1 ? there : there.filter((each) => contains(each, link));
    return meant.map(({ name }): Counterpart => [name, origin.name]);
  });
}

/**
 * For each entity of a secondary name, by its id: the spoken entity that it stands for beyond
 * doubt.
 */
export function counterpartEntities(
  counterparts: Iterable<Counterpart>,
  entityOf: (name: Name) => ResolvedEntity,
  isSpoken: (entityId: string) => boolean,
  { sameAs }: EntityEdits = {},
): Map<string, ResolvedEntity> {
  const meanings = new Map<string, Set<ResolvedEntity>>();
  for (const [secondary, spoken] of counterparts) {
    const [own, meant] = [entityOf(secondary), entityOf(spoken)];
    if (own.category === meant.category || soundsAlike(wordKey(own.name), wordKey(meant.name)))
      meanings.set(own.id, (meanings.get(own.id) ?? new Set()).add(meant));
  }
  const clear = [...meanings].filter(
    ([id, { size }]) => size === 1 && !isSpoken(id) && !sameAs?.has(id),
  );
  return new Map(clear.map(([id, [entity]]) => [id, entity!]));
}
