// Removing files that nothing needs any more.
import path from 'node:path';
import type { Transaction } from '../db/database';
import { type Lease, lifeOf } from '../db/lease';
import { unlessHeld } from '../db/named-lock';
import { ReleaseFolder } from '../releases/folder';
import type { Stores } from '../api/services';
import { STORED_FOLDERS } from './storage';
import { folderShelf } from './folder-store';
import type { Shelf } from './file-store';

const ID_LENGTH = 36;
const COPIES_KEPT_MS = 24 * 60 * 60 * 1000;
/** Long enough for a job that still wrote such a file to end, and for each machine to drop its copies. */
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

async function removeDeleted(db: Transaction, root: string, shelf: Shelf): Promise<void> {
  for (const { prefix } of await db.discardedFiles.findMany()) {
    const start = path.join(root, 'documents', prefix);
    for (const name of await shelf.namesIn(path.dirname(start)))
      if (name.startsWith(path.basename(start)))
        await shelf.remove(path.join(path.dirname(start), name));
  }
  for (const folder of STORED_FOLDERS) {
    const names = await shelf.namesIn(path.join(root, folder));
    const deleted = await db.$queryRaw<{ name: string }[]>`
      SELECT name FROM unnest(${names}::text[]) name JOIN "Deletion" ON id = left(name, ${ID_LENGTH}::int)`;
    for (const { name } of deleted) await shelf.remove(path.join(root, folder, name));
  }
}

/** Removes the files of all that has been deleted. During a backup they stay, until the next call. */
export async function removeDeletedFiles({ db, storage }: Stores): Promise<void> {
  await unlessHeld(db, FILES_LOCK, async (tx) => {
    await removeDeleted(tx, storage.root, storage.files);
    const before = new Date(Date.now() - DISCARDS_KEPT_MS);
    await tx.discardedFiles.deleteMany({ where: { createdAt: { lt: before } } });
    const bereft = await tx.$queryRaw<{ id: string }[]>`
      SELECT DISTINCT r.id FROM "Release" r JOIN "Deletion" d ON d.id = ANY(r."documentIds")`;
    for (const { id } of bereft) await new ReleaseFolder(storage, id).removeRestricted();
  });
}

/** Removes the work folders of processes that have ended. */
export async function removeDeadWork({ storage }: Stores, lease: Lease): Promise<void> {
  const work = path.join(storage.root, 'work');
  for (const name of await folderShelf.namesIn(work)) {
    if (!(await lease.isUsed(lifeOf(name.slice(0, ID_LENGTH)))))
      await folderShelf.remove(path.join(work, name));
  }
}

/** With a bucket: removes this machine's copies of what is deleted, or has not been used for a day. */
export async function removeWorkingCopies(
  { db, storage }: Stores,
  now = Date.now(),
): Promise<void> {
  if (storage.files.isLocal) return;
  await removeDeleted(db, storage.root, folderShelf);
  for (const folder of STORED_FOLDERS.map((name) => path.join(storage.root, name))) {
    for (const name of await folderShelf.namesIn(folder)) {
      const copies = await folderShelf.startingWith(path.join(folder, name));
      if (
        copies.length > 0 &&
        copies.every(({ modified }) => now - modified.getTime() > COPIES_KEPT_MS)
      )
        await folderShelf.remove(path.join(folder, name));
    }
  }
}
