import type { Entity, Name } from '@/lib/model/entity';
import { isTitle } from '@/lib/text/titles';
import { fold, foldedWords } from '@/lib/text/words';

const POSSESSIVE = /['’]s$/u;

function wordsOfName({ name, category }: Name): string[] {
  const words = foldedWords(name.trim().replace(POSSESSIVE, ''));
  if (category !== 'person') return words;
  return words.slice(
    Math.max(
      0,
      words.findIndex((word) => !isTitle(word)),
    ),
  );
}

/** The same on every device, so that two people who are offline create one entity. */
export function entityIdOf({ name, category }: Name): string {
  return `${category}:${wordsOfName({ name, category }).join(' ') || fold(name)}`;
}

/**
 * Groups names into entities. One word of a person's name joins the full name, unless two people
 * share it. The result does not depend on the order of `names`.
 */
export const groupNames: (names: readonly Name[], language: string) => (name: Name) => Entity = (
  names,
) => {
  const entities = new Map<string, Entity>();
  const ids = new Map<string, string>();
  for (const { name, category } of names) {
    const key = `${category}:${name}`;
    if (ids.has(key)) continue;
    const id = entityIdOf({ name, category });
    ids.set(key, id);
    const known = entities.get(id);
    if (!known || name < known.name) entities.set(id, { id, category, name });
  }

  const bearers = new Map<string, Entity[]>();
  for (const entity of entities.values()) {
    const words = entity.category === 'person' ? wordsOfName(entity) : [];
    if (words.length < 2) continue;
    for (const word of new Set(words)) {
      const id = entityIdOf({ name: word, category: 'person' });
      bearers.set(id, [...(bearers.get(id) ?? []), entity]);
    }
  }

  return ({ name, category }) => {
    const id = ids.get(`${category}:${name}`) ?? entityIdOf({ name, category });
    const candidates = bearers.get(id) ?? [];
    if (candidates.length === 1) return candidates[0]!;
    return {
      ...(entities.get(id) ?? { id, category, name }),
      ...(candidates.length > 1 && { candidates }),
    };
  };
};
