// Removing files that nothing needs any more.
import path from 'node:path';
import { MS_PER_DAY } from '@/lib/progress/days';
import type { Transaction } from '../db/database';
import { type Lease, processLockName } from '../db/lease';
import { unlessLocked } from '../db/named-lock';
import type { FileStore } from './file-store';
import { folderStore } from './folder-store';
import { STORED_FOLDERS } from './storage';
import type { Stores } from './stores';

const ID_LENGTH = 36;
const COPIES_KEPT_MS = MS_PER_DAY;
/**
 * How long the note of discarded files is kept: long enough for a job that was still writing one to
 * end, and for each machine to drop its copies.
 */
const DISCARDS_KEPT_MS = 7 * COPIES_KEPT_MS;

/** A backup holds this lock, since it copies the files of rows that may be deleted meanwhile. */
export const FILES_LOCK = 'stored files';

/** Has `removeDeletedFiles` remove those of a document's files whose names start with `start`. */
export async function discardFiles(
  tx: Transaction,
  documentId: string,
  start: string,
): Promise<void> {
  await tx.discardedFiles.createMany({
    data: { prefix: `${documentId}/${start}` },
    skipDuplicates: true,
  });
}

async function removeDeleted(db: Transaction, root: string, store: FileStore): Promise<void> {
  for (const { prefix } of await db.discardedFiles.findMany()) {
    const start = path.join(root, 'documents', prefix);
    for (const name of await store.namesIn(path.dirname(start)))
      if (name.startsWith(path.basename(start)))
        await store.remove(path.join(path.dirname(start), name));
  }
  for (const folder of STORED_FOLDERS) {
    const names = await store.namesIn(path.join(root, folder));
    const deleted = await db.$queryRaw<{ name: string }[]>`
      SELECT name FROM unnest(${names}::text[]) name JOIN "Deletion" ON id = left(name, ${ID_LENGTH}::int)`;
    for (const { name } of deleted) await store.remove(path.join(root, folder, name));
  }
}

/** Removes the files of all that has been deleted. During a backup they stay, until the next call. */
export async function removeDeletedFiles({ db, storage }: Stores): Promise<void> {
  await unlessLocked(db, FILES_LOCK, async (tx) => {
    await removeDeleted(tx, storage.root, storage.files);
    const before = new Date(Date.now() - DISCARDS_KEPT_MS);
    await tx.discardedFiles.deleteMany({ where: { createdAt: { lt: before } } });
    const withoutOriginals = await tx.$queryRaw<{ id: string }[]>`
      SELECT DISTINCT r.id FROM "Release" r JOIN "Deletion" d ON d.id = ANY(r."documentIds")`;
    for (const { id } of withoutOriginals) await storage.removeRestrictedFiles(id);
  });
}

/** Removes the work folders of processes that have ended. */
export async function removeAbandonedWorkFolders({ storage }: Stores, lease: Lease): Promise<void> {
  const work = path.join(storage.root, 'work');
  for (const name of await folderStore.namesIn(work)) {
    if (!(await lease.isUsed(processLockName(name.slice(0, ID_LENGTH)))))
      await folderStore.remove(path.join(work, name));
  }
}

/** With a bucket: removes this machine's copies of what is deleted, or has not been used for a day. */
export async function removeWorkingCopies(
  { db, storage }: Stores,
  now = Date.now(),
): Promise<void> {
  if (storage.files.isLocal) return;
  await removeDeleted(db, storage.root, folderStore);
  for (const folder of STORED_FOLDERS.map((name) => path.join(storage.root, name))) {
    for (const name of await folderStore.namesIn(folder)) {
      const copies = await folderStore.startingWith(path.join(folder, name));
      if (
        copies.length > 0 &&
        copies.every(({ modified }) => now - modified.getTime() > COPIES_KEPT_MS)
      )
        await folderStore.remove(path.join(folder, name));
    }
  }
}
