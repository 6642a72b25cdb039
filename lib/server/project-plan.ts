import { syncName } from '@/lib/collab/names';
import { entityEditsOf, readDecisions, readEntities, readRulings } from '@/lib/collab/shapes';
import type { Decision, Layer } from '@/lib/model/decision';
import type { EntityEdits } from '@/lib/model/entity';
import { parseScheme, type Scheme } from '@/lib/model/scheme';
import { withCorrections } from '@/lib/plan/corrections';
import { standingDecisions } from '@/lib/plan/standing';
import { DEFAULT_SCHEME } from '@/lib/pseudonyms/schemes';
import type { HiddenSpan, Plan } from '@/lib/model/plan';
import { type DecidedDocument, type PlanContext, resolvePlans, type Unreadable } from '@/lib/plan';
import { assignLabels, type Label } from '@/lib/pseudonyms/labels';
import { type Database, lockProject, type Project } from './db';
import { contentOf, type DocumentWithTracks, WITH_TRACKS } from './documents';
import { clocksOf } from './recordings/views';
import { alignedRecordings } from './recordings/word-times';
import type { Stores } from './services';
import { layerOwners, loadStored, readThenAndNow } from './sync/store';

export interface PlannedDocument extends DecidedDocument {
  document: DocumentWithTracks;
  plan: Plan;
}

/** A document with everybody's saved decisions. Its recordings come without their word times. */
export async function decidedDocument(
  { db, storage }: Stores,
  document: DocumentWithTracks,
): Promise<DecidedDocument> {
  const { id: documentId } = document;
  const unreadable: Unreadable[] = [];
  const layers: Layer[] = [];
  const finished = await db.finish.findMany({
    where: { documentId },
    orderBy: { createdAt: 'asc' },
  });
  const whenFinished = new Map<string, Decision[]>();
  for (const { id: ownerId, name } of await layerOwners(db, documentId)) {
    const upTo = finished.find(({ userId }) => userId === ownerId)?.lastUpdateId ?? 0n;
    const layerName = syncName({ kind: 'layer', documentId, ownerId });
    const { earlier, now } = await readThenAndNow(db, layerName, upTo, readDecisions);
    whenFinished.set(ownerId, earlier.records);
    layers.push({ ownerId, decisions: now.records });
    if (now.unreadable > 0)
      unreadable.push({ among: `${name}’s decisions`, count: now.unreadable });
  }
  const finishes = finished.map(({ userId: ownerId, basis }) => {
    return { ownerId, basis, decisions: whenFinished.get(ownerId) ?? [] };
  });
  const rulings = await loadStored(db, syncName({ kind: 'rulings', documentId }));
  const { records: ruled, unreadable: count } = readRulings(rulings);
  if (count > 0) unreadable.push({ among: 'the rulings', count });
  const content = withCorrections(
    await contentOf(storage, document),
    standingDecisions(layers, ruled),
  );
  return { content, layers, rulings: ruled, finishes, unreadable, recordings: clocksOf(document) };
}

/**
 * Plans all of a project's documents together, as a name hidden in one is hidden in all. Word times
 * are large, so only the plans of `timedIds` are made with them.
 */
export async function planProject(
  stores: Stores,
  projectId: string,
  context: PlanContext,
  timedIds?: readonly string[],
): Promise<PlannedDocument[]> {
  const documents = await stores.db.document.findMany({
    where: { projectId },
    orderBy: { createdAt: 'asc' },
    include: WITH_TRACKS,
  });
  const decided: DecidedDocument[] = [];
  const timed = timedIds && new Set(timedIds);
  for (const document of documents) {
    const each = await decidedDocument(stores, document);
    if (timed?.has(document.id) ?? true)
      each.recordings = await alignedRecordings(stores, document);
    decided.push(each);
  }
  return resolvePlans(decided, [], context).map((plan, at) => ({
    ...decided[at]!,
    document: documents[at]!,
    plan,
  }));
}

export async function entityEditsIn(db: Database, projectId: string): Promise<EntityEdits> {
  const entities = readEntities(await loadStored(db, syncName({ kind: 'entities', projectId })));
  return entityEditsOf(entities.records);
}

export function schemeOf({ scheme }: Project): Scheme {
  return scheme === null ? DEFAULT_SCHEME : parseScheme(scheme);
}

/** Numbers the entities that have no number yet, and keeps those numbers for every later export. */
export function freezeLabels(
  db: Database,
  projectId: string,
  spans: readonly HiddenSpan[],
): Promise<Map<string, Label>> {
  return db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    const labels = assignLabels(spans, await tx.label.findMany({ where: { projectId } }));
    const data = Array.from(labels.values(), (label) => ({ ...label, projectId }));
    await tx.label.createMany({ data, skipDuplicates: true });
    return labels;
  });
}
