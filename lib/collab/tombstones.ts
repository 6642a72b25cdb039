// Yjs keeps the key of every deleted record for ever, so that a later write to that key finds its
// place. A key that is never written again needs none, and can go.
import { uuidv4 } from 'lib0/random';
import * as Y from 'yjs';

const USED_ONCE = /^[\da-f]{8}-[\da-f]{4}-8[\da-f-]{21}$/;

/**
 * A random UUID of version 8, which marks a key that is written once. A key of version 4 may come
 * back: a device can still hold an undo by Yjs's own undo manager, which writes to it again.
 */
export function keyForOneUse(): string {
  const random = uuidv4() as string;
  return `${random.slice(0, 14)}8${random.slice(15)}`;
}

/** Leaves only the fact that something was deleted, which joins with its neighbours into a range. */
export function dropTombstones(records: Y.Map<unknown>): void {
  const { store, gcFilter } = records.doc!;
  for (const [key, item] of records._map) {
    if (!item.deleted || item.left || item.keep || !USED_ONCE.test(key)) continue;
    item.gc(store, true);
    records._map.delete(key);
  }
  Y.tryGc(Y.createDeleteSetFromStructStore(store), store, gcFilter);
}
