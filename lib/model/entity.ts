import type { Category } from './category';

export interface Name {
  name: string;
  category: Category;
}

/** The same for two names only if their words and categories are. */
export function nameKey({ name, category }: Name): string {
  return `${category}\0${name}`;
}

/** Who or what mentions refer to. Its name is the base form. */
export interface Entity extends Name {
  /** Made from the category and the name, so it can be guessed: it never enters a release. */
  id: string;
  /** Set where the name fits several entities, as a surname that two people share. */
  candidates?: Entity[];
}

/** An entity with all that was grouped or merged into it. */
export interface ResolvedEntity extends Entity {
  /** The forms in which it is mentioned, each with the id that it would have alone. */
  forms: { id: string; name: string }[];
}

export const ENTITY_FIELDS = ['name', 'category', 'replacement', 'sameAs', 'kept'] as const;
type EntityField = (typeof ENTITY_FIELDS)[number];

/**
 * What people have said of entities, for each field by entity id. `sameAs` holds the entity that
 * one was merged into, or its own id for a form that was split off. `kept` holds the name of an
 * entity that is not to be proposed.
 */
export type EntityEdits = Partial<Record<EntityField, ReadonlyMap<string, string>>>;
