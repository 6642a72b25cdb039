// Gathers the resolver's input from what is stored. A project is resolved again only as far as it
// has changed, so one document costs the same in a project of thousands.
import { syncName } from '@/lib/collab/names';
import { entityEditsOf, readEntities } from '@/lib/collab/shapes';
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { EntityEdits } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import type { Scheme } from '@/lib/model/scheme';
import { type Project, resolveProject } from '@/lib/plan';
import type { Policy } from '@/lib/plan/open-proposals';
import type { Label } from '@/lib/pseudonyms/labels';
import { createPseudonymiser, type Pseudonymiser } from '@/lib/pseudonyms/pseudonymiser';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { unlessSame } from '@/lib/text/json';
import { raiseRevision } from '../changes';
import { type Database, lockProject, type Transaction } from '../db/database';
import { detectSettingsOf } from '../detection';
import { currentIndex, projectCache } from '../names';
import { schemeOf } from '../schemes';
import type { Stores } from '../storage/stores';
import { loadStored } from '../yjs';

/** A project as it stands, for `planDocument` and `resolveDocument`. */
export interface CurrentProject {
  projectId: string;
  project: Project;
  scheme: Scheme;
  settings: DetectSettings;
  pseudonymiser: Pseudonymiser;
  policy: Policy;
}

interface Remembered {
  current?: CurrentProject;
  frozen?: readonly Label[];
}

export function pseudonymiserFor(
  projectId: string,
  scheme: Scheme,
  { language }: DetectSettings,
): Promise<Pseudonymiser> {
  return createPseudonymiser({ scheme, language, seed: projectId }, loadAssetFromDisk);
}

/**
 * The frozen labels. They are only ever added, or all deleted at once, so `known` is current if
 * their count is unchanged.
 */
async function frozenLabels(
  db: Transaction,
  projectId: string,
  known?: readonly Label[],
): Promise<readonly Label[]> {
  if (known?.length === (await db.label.count({ where: { projectId } }))) return known;
  return db.$queryRaw`SELECT "entityId", category, number FROM "Label" WHERE "projectId" = ${projectId}`;
}

async function entityEditsIn(db: Database, projectId: string): Promise<EntityEdits> {
  const entities = readEntities(await loadStored(db, syncName({ kind: 'entities', projectId })));
  return entityEditsOf(entities.records);
}

export async function currentProject(stores: Stores, projectId: string): Promise<CurrentProject> {
  const { db } = stores;
  const index = await currentIndex(stores, projectId);
  const memory = projectCache<Remembered>(stores, projectId);
  const earlier = memory.current;
  const row = await db.project.findUniqueOrThrow({ where: { id: projectId } });
  const scheme = unlessSame(earlier?.scheme, schemeOf(row));
  const settings = unlessSame(earlier?.settings, await detectSettingsOf(db, projectId));
  const edits: EntityEdits = unlessSame(
    earlier?.project.input.edits,
    await entityEditsIn(db, projectId),
  );
  const frozen = (memory.frozen = await frozenLabels(db, projectId, memory.frozen));
  const pseudonymiser =
    earlier?.scheme === scheme && earlier.settings === settings
      ? earlier.pseudonymiser
      : await pseudonymiserFor(projectId, scheme, settings);

  const { language, signs, names: listed, eagerness } = settings;
  const project = resolveProject(
    { index, language, signs, scheme, listed, frozen, edits },
    earlier?.project,
  );
  const policy = { team: project.names.team, edits: project.edits, eagerness, pseudonymiser };
  return (memory.current = { projectId, project, scheme, settings, pseudonymiser, policy });
}

/**
 * Whether each entity in `labels` still gets the same number, given the labels that are frozen now.
 */
function keepTheirNumbers(
  project: Project,
  labels: readonly Label[],
  frozen: readonly Label[],
): boolean {
  if (frozen === project.input.frozen) return true;
  const now = resolveProject({ ...project.input, frozen }, project).labels;
  return labels.every(({ entityId, number }) => now.get(entityId)?.number === number);
}

/**
 * Freezes these numbers for every later export. Gives false if another export has frozen some of
 * them for other entities since the project was resolved.
 */
export async function freezeLabels(
  stores: Stores,
  { projectId, project }: CurrentProject,
  labels: readonly Label[],
): Promise<boolean> {
  const frozen = await stores.db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    const before = await frozenLabels(tx, projectId, project.input.frozen);
    if (!keepTheirNumbers(project, labels, before)) return undefined;
    const known = groupBy(before, ({ number }) => number);
    const fresh = labels.filter(
      ({ number, category }) => !known.get(number)?.some((each) => each.category === category),
    );
    if (fresh.length === 0) return before;
    await tx.$executeRaw`
      INSERT INTO "Label" ("projectId", category, number, "entityId")
      SELECT ${projectId}, * FROM unnest(
        ${fresh.map(({ category }) => category)}::text[],
        ${fresh.map(({ number }) => number)}::int[],
        ${fresh.map(({ entityId }) => entityId)}::text[])`;
    await raiseRevision(tx, projectId, 'labels');
    return [...before, ...fresh];
  });
  if (frozen) projectCache<Remembered>(stores, projectId).frozen = frozen;
  return !!frozen;
}
