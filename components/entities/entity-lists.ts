import { useMemo } from 'react';
import type { ResolvedEntity } from '@/lib/model/entity';
import { memoisedFor } from '@/lib/model/memoised';
import { fold } from '@/lib/text/words';
import { isWithheld, type View } from '../view/view';

const spellingsOf = memoisedFor(({ name, forms }: ResolvedEntity) =>
  fold([name, ...forms.map((form) => form.name)].join('\n')),
);

/** The entities that have each word of the query in their name or in one of their forms. */
export function entitiesMatching(
  entities: readonly ResolvedEntity[],
  query: string,
): readonly ResolvedEntity[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return entities;
  return entities.filter((entity) => words.every((word) => spellingsOf(entity).includes(word)));
}

/** The project's entities, those of this document first. The same list until either changes. */
export function useEntities({ hidden, entities }: View): ResolvedEntity[] {
  const own = hidden.flatMap((mark) => (mark.span && !isWithheld(mark) ? mark.span.entity.id : []));
  const key = JSON.stringify([...new Set(own)]);
  return useMemo(() => {
    const places = new Map((JSON.parse(key) as string[]).map((id, at) => [id, at]));
    const here = entities.filter(({ id }) => places.has(id));
    here.sort((a, b) => places.get(a.id)! - places.get(b.id)!);
    return here.concat(entities.filter(({ id }) => !places.has(id)));
  }, [key, entities]);
}
