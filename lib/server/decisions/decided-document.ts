import { syncName } from '@/lib/collab/names';
import { entityEditsOf, readDecisions, readEntities, readRulings } from '@/lib/collab/shapes';
import type { Decision, Layer } from '@/lib/model/decision';
import type { EntityEdits } from '@/lib/model/entity';
import { parseScheme, type Scheme } from '@/lib/model/scheme';
import { withCorrections } from '@/lib/plan/corrections';
import { effectiveDecisions } from '@/lib/plan/effective-decisions';
import { DEFAULT_SCHEME } from '@/lib/pseudonyms/schemes';
import type { DecidedDocument, Unreadable } from '@/lib/plan';
import type { Database, Project } from '../db/database';
import { contentOf, type DocumentWithTracks } from '../documents/import';
import { clocksOf } from '../recordings/track-views';
import type { Stores } from '../api/services';
import { layerOwners, loadStored, readThenAndNow } from '../yjs/store';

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
    effectiveDecisions(layers, ruled),
  );
  return { content, layers, rulings: ruled, finishes, unreadable, recordings: clocksOf(document) };
}

export async function entityEditsIn(db: Database, projectId: string): Promise<EntityEdits> {
  const entities = readEntities(await loadStored(db, syncName({ kind: 'entities', projectId })));
  return entityEditsOf(entities.records);
}

export function schemeOf({ scheme }: Project): Scheme {
  return scheme === null ? DEFAULT_SCHEME : parseScheme(scheme);
}
