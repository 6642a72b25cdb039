// Removing files that nothing needs any more.
import path from 'node:path';
import type { Transaction } from '../db';
import { unlessHeld } from '../db/named-lock';
import { ReleaseFolder } from '../releases/folder';
import type { Stores } from '../services';
import { STORED_FOLDERS } from '.';
import type { Shelf } from './shelf';

const ID_LENGTH = 36;

/** A backup holds this lock, since it copies the files of rows that may be deleted meanwhile. */
export const FILES_LOCK = 'stored files';

async function removeDeleted(db: Transaction, root: string, shelf: Shelf): Promise<void> {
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
    const bereft = await tx.$queryRaw<{ id: string }[]>`
      SELECT DISTINCT r.id FROM "Release" r JOIN "Deletion" d ON d.id = ANY(r."documentIds")`;
    for (const { id } of bereft) await new ReleaseFolder(storage, id).removeRestricted();
  });
}
