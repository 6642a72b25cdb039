import * as Y from 'yjs';
import type { Owner } from '@/lib/collab/messages';
import { syncName, type SyncTarget } from '@/lib/collab/names';
import { STALE } from '../changes';
import type { Database, Transaction } from '../db/database';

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

/**
 * Commits an update. For a document that has been deleted meanwhile, it does nothing. The lock
 * makes a document's updates appear in the order of their ids, whichever servers write them. The
 * same statement marks the index of hidden names as stale, so no crash can come between the two.
 */
export async function appendUpdate(
  db: Transaction,
  name: string,
  update: Uint8Array,
): Promise<void> {
  await db.$executeRaw`
    WITH locked AS MATERIALIZED (
      SELECT name, "documentId" FROM "SyncDocument" WHERE name = ${name} FOR NO KEY UPDATE
    ), marked AS (
      UPDATE "NameEntry" e SET ${STALE} FROM locked
      WHERE e."documentId" = locked."documentId" AND locked.name SIMILAR TO '(layer|rulings):%'
    )
    INSERT INTO "SyncUpdate" (name, bytes) SELECT name, ${update} FROM locked`;
}

export interface StoredUpdate {
  id: bigint;
  name: string;
  bytes: Uint8Array;
}

/** For each of these documents, the updates after the one with its id, in order. */
export function updatesAfter(
  db: Transaction,
  ids: ReadonlyMap<string, bigint>,
): Promise<StoredUpdate[]> {
  return db.$queryRaw`
    SELECT u.id, u.name, u.bytes
    FROM unnest(${[...ids.keys()]}::text[], ${[...ids.values()]}::bigint[]) seen (name, id),
      LATERAL (SELECT * FROM "SyncUpdate" WHERE name = seen.name AND id > seen.id ORDER BY name, id) u
    ORDER BY u.id`;
}

export function updatesOf(db: Transaction, name: string): Promise<StoredUpdate[]> {
  return updatesAfter(db, new Map([[name, 0n]]));
}

export function applyStored(doc: Y.Doc, updates: readonly StoredUpdate[], origin?: unknown): void {
  doc.transact(() => updates.forEach(({ bytes }) => Y.applyUpdate(doc, bytes)), origin);
}

export async function loadStored(db: Database, name: string): Promise<Y.Doc> {
  const doc = new Y.Doc();
  applyStored(doc, await updatesOf(db, name));
  return doc;
}

/** Reads a stored document as it stood after the update `upTo`, and as it stands now. */
export async function readThenAndNow<T>(
  db: Database,
  name: string,
  upTo: bigint,
  read: (doc: Y.Doc) => T,
): Promise<{ earlier: T; now: T }> {
  const rows = await updatesOf(db, name);
  const doc = new Y.Doc();
  function readAfter(updates: typeof rows): T {
    applyStored(doc, updates);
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
