import type { ResolvedEntity } from '@/lib/model/entity';
import { idsOf } from '@/lib/pseudonyms/entities';
import { entityIdOf } from '@/lib/pseudonyms/grouping';
import type { Label } from '@/lib/pseudonyms/labels';
import { patched } from './list-patch';
import type { ViewPatch } from './messages';
import type { ProjectOverview } from './view';

function entityFinder(entities: readonly ResolvedEntity[]): ProjectOverview['entityOf'] {
  let byId: Map<string, ResolvedEntity> | undefined;
  return ({ name, category }) => {
    byId ??= new Map(entities.flatMap((entity) => idsOf(entity).map((id) => [id, entity])));
    const id = entityIdOf({ name, category });
    return byId.get(id) ?? { id, name, category, forms: [] };
  };
}

export const EMPTY_PROJECT: ProjectOverview = {
  team: { hidden: [] },
  entities: [],
  labels: new Map(),
  entityOf: entityFinder([]),
};

/** Applies the worker's patch to the project. Parts that it leaves alone keep their identity. */
export function patchedProject(before: ProjectOverview, patch: ViewPatch): ProjectOverview {
  const entities = patched(before.entities, patch.entities);
  const { numbers } = patch;
  const labelOf = ({ id, category }: ResolvedEntity, at: number): [string, Label] => [
    id,
    { entityId: id, category, number: numbers![at]! },
  ];
  return {
    team: patch.names ? { hidden: patched(before.team.hidden, patch.names) } : before.team,
    entities,
    labels: numbers ? new Map(entities.map(labelOf)) : before.labels,
    entityOf: patch.entities ? entityFinder(entities) : before.entityOf,
  };
}
