import * as Y from 'yjs';
import type { Owner } from '@/lib/collab/messages';
import { syncName, type SyncTarget } from '@/lib/collab/names';
import type { Database, Transaction } from '../db';

/** Makes the row that a Yjs document's updates belong to. Says whether it is new. */
export async function registerSyncDocument(
  db: Transaction,
  target: SyncTarget,
  projectId: string,
): Promise<boolean> {
  const { kind, ...ids } = target;
  const data = { name: syncName(target), projectId, ...ids };
  return (await db.syncDocument.createMany({ data, skipDuplicates: true })).count > 0;
}

/** Commits an update. For a document that has been deleted meanwhile, it does nothing. */
export async function appendUpdate(
  db: Transaction,
  name: string,
  update: Uint8Array,
): Promise<void> {
  await db.$executeRaw`
    INSERT INTO "SyncUpdate" (name, bytes)
    SELECT name, ${update} FROM "SyncDocument" WHERE name = ${name}`;
}

/** Applies all that is stored under `name` to `doc`. */
export async function loadStored(
  db: Database,
  name: string,
  doc: Y.Doc = new Y.Doc(),
): Promise<Y.Doc> {
  const rows = await db.syncUpdate.findMany({
    where: { name },
    orderBy: { id: 'asc' },
    select: { bytes: true },
  });
  doc.transact(() => {
    for (const { bytes } of rows) Y.applyUpdate(doc, bytes);
  });
  return doc;
}

/** Reads a stored document as it stood after the update `upTo`, and as it stands now. */
export async function readThenAndNow<T>(
  db: Database,
  name: string,
  upTo: bigint,
  read: (doc: Y.Doc) => T,
): Promise<{ earlier: T; now: T }> {
  const rows = await db.syncUpdate.findMany({ where: { name }, orderBy: { id: 'asc' } });
  const doc = new Y.Doc();
  function readAfter(updates: typeof rows): T {
    doc.transact(() => updates.forEach(({ bytes }) => Y.applyUpdate(doc, bytes)));
    return read(doc);
  }
  const earlier = readAfter(rows.filter(({ id }) => id <= upTo));
  return { earlier, now: readAfter(rows.filter(({ id }) => id > upTo)) };
}

/** Who has a layer on the document, in the order they began. Someone who left keeps theirs. */
export async function layerOwners(db: Database, documentId: string): Promise<Owner[]> {
  const rows = await db.syncDocument.findMany({
    where: { documentId, name: { startsWith: 'layer:' } },
    orderBy: [{ createdAt: 'asc' }, { name: 'asc' }],
    select: { owner: { select: { id: true, name: true, finishes: { where: { documentId } } } } },
  });
  return rows.flatMap(({ owner }) =>
    owner
      ? {
          id: owner.id,
          name: owner.name,
          finished: owner.finishes.length > 0,
          basis: owner.finishes[0]?.basis,
        }
      : [],
  );
}
