import { syncName } from '@/lib/collab/names';
import { readDecisions, readRulings } from '@/lib/collab/shapes';
import type { Decision, Layer } from '@/lib/model/decision';
import type { DecidedDocument, Unreadable } from '@/lib/plan';
import { withCorrections } from '@/lib/plan/corrections';
import { effectiveDecisions } from '@/lib/plan/effective-decisions';
import { clocksOf, contentOf, type DocumentWithTracks } from '../content';
import type { Stores } from '../storage/stores';
import { layerOwners, loadStored, readThenAndNow } from '../yjs';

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
