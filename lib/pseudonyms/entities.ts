// The automatic grouping of names, with what people have said of it on top.
import type { Entity, EntityEdits, Name, ResolvedEntity } from '@/lib/model/entity';
import { memoised, memoisedFor } from '@/lib/model/memoised';
import type { ListedName } from '@/lib/model/mention';
import { entityIdOf, groupNames } from './grouping';

export interface EntityContext {
  language?: string;
  edits?: EntityEdits;
}

/** `Anna Roe (2)` is another bearer of the name, whom a person has told apart. */
const NAMESAKE = / \((\d+)\)$/;

export function namesakeOf(name: string, taken: readonly string[]): string {
  const base = name.replace(NAMESAKE, '');
  let number = 2;
  while (taken.includes(`${base} (${number})`)) number++;
  return `${base} (${number})`;
}

export function isNamesake({ name }: Name): boolean {
  return name.endsWith(')') && NAMESAKE.test(name);
}

function byWords(a: Pick<Name, 'name'>, b: Pick<Name, 'name'>): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}

/** Gives the entity of each of `names`. The result does not depend on their order. */
export function resolveEntities(
  names: readonly Name[],
  { language = 'und', edits = {} }: EntityContext = {},
): (name: Name) => ResolvedEntity {
  const standsAlone = (name: Name): boolean =>
    isNamesake(name) || (!!edits.sameAs && edits.sameAs.get(entityIdOf(name)) === entityIdOf(name));
  const groupOf = groupNames(
    names.filter((name) => !standsAlone(name)),
    language,
  );
  const ids = names.map(entityIdOf);
  const grouped = names.map((name, at): Entity =>
    standsAlone(name) ? { id: ids[at]!, name: name.name, category: name.category } : groupOf(name),
  );

  // A merge names ids as they were then. A group may have grown since, so its forms count too.
  const byId = new Map<string, Entity>();
  grouped.forEach((entity, at) => {
    const known = byId.get(ids[at]!);
    if (!known || byWords(entity, known) < 0) byId.set(ids[at]!, entity);
  });
  for (const entity of grouped) if (!byId.has(entity.id)) byId.set(entity.id, entity);
  const mergedInto = new Map<string, Entity>();
  for (const [from, to] of [...(edits.sameAs ?? [])].sort()) {
    const [source, target] = [byId.get(from), byId.get(to)];
    if (source && target && source.id !== target.id) mergedInto.set(source.id, target);
  }
  /** Two people offline may merge A into B and B into A. The lowest id of a ring then stands. */
  function rootOf(entity: Entity): Entity {
    const first = byId.get(entity.id) ?? entity;
    if (!mergedInto.has(first.id)) return first;
    const path = [first];
    for (let next; (next = mergedInto.get(path.at(-1)!.id)); path.push(next)) {
      const { id } = next;
      const ring = path.findIndex((each) => each.id === id);
      if (ring >= 0) return path.slice(ring).reduce((a, b) => (a.id < b.id ? a : b));
    }
    return path.at(-1)!;
  }

  const entities = new Map<string, ResolvedEntity>();
  const byName = memoised(() => new Map<string, ResolvedEntity>());
  names.forEach(({ name, category }, at) => {
    const root = rootOf(grouped[at]!);
    const entity = entities.get(root.id) ?? { ...root, forms: [] };
    if (!byName(category).has(name)) entity.forms.push({ id: ids[at]!, name });
    entities.set(root.id, entity);
    byName(category).set(name, entity);
  });
  const categoryOf = ({ id }: { id: string }): string => id.slice(0, id.indexOf(':') + 1);
  for (const entity of entities.values()) {
    entity.forms.sort((a, b) =>
      byWords({ name: categoryOf(a) + a.name }, { name: categoryOf(b) + b.name }),
    );
    entity.name = editOf(edits, 'name', entity) ?? entity.name;
    entity.category = editOf(edits, 'category', entity) ?? entity.category;
    if (!entity.candidates) continue;
    const candidates = [
      ...new Map(entity.candidates.map((each) => [rootOf(each).id, each])).values(),
    ];
    if (candidates.length > 1) entity.candidates = candidates;
    else delete entity.candidates;
  }
  return (name) => byName(name.category).get(name.name) ?? { ...groupOf(name), forms: [] };
}

/** The ids under which something may have been said of the entity, its own first. */
export function idsOf({ id, forms }: ResolvedEntity): string[] {
  return [...new Set([id, ...forms.map((form) => form.id)])];
}

export function editOf(
  edits: EntityEdits,
  field: keyof EntityEdits,
  entity: ResolvedEntity,
): string | undefined {
  const values = edits[field];
  return values?.size
    ? idsOf(entity)
        .map((id) => values.get(id))
        .find(Boolean)
    : undefined;
}

/** Adds the replacements of the project's list, where nobody has typed another. */
export function withListedReplacements(
  edits: EntityEdits,
  names: readonly ListedName[],
): EntityEdits {
  const listed = names.flatMap((name) =>
    name.replacement ? [[entityIdOf(name), name.replacement] as const] : [],
  );
  return { ...edits, replacement: new Map([...listed, ...(edits.replacement ?? [])]) };
}

/** The names that the team keeps throughout. */
export const keptNamesOf = memoisedFor((edits: EntityEdits): readonly string[] => [
  ...(edits.kept?.values() ?? []),
]);
