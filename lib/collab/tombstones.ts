// Yjs keeps the key of every deleted record for ever, so that a later write to that key finds its
// place. A key that is never written again need not be kept.
import { uuidv4 } from 'lib0/random';
import * as Y from 'yjs';

const USED_ONCE = /^[\da-f]{8}-[\da-f]{4}-8[\da-f-]{21}$/;

/**
 * A random UUID of version 8, which marks a key that is written once. A key of version 4 may come
 * back: a device can still hold an undo by Yjs's own undo manager, which writes to it again.
 */
export function keyForOneUse(): string {
  const random = uuidv4();
  return `${random.slice(0, 14)}8${random.slice(15)}`;
}

/**
 * Joins each run of deleted records into one, under a key of its own. Yjs's own mark for what is
 * gone would be smaller, but a malformed update that overlaps one can corrupt the document.
 */
export function joinTombstones(records: Y.Map<unknown>): void {
  const { _map: byKey, doc } = records;
  const isSpent = (struct?: Y.Item | Y.GC): struct is Y.Item =>
    struct instanceof Y.Item &&
    struct.deleted &&
    !(struct.left ?? struct.right ?? struct.keep) &&
    struct.parent === records &&
    USED_ONCE.test(struct.parentSub ?? '');
  for (const structs of doc!.store.clients.values()) {
    let kept = 0;
    for (let at = 0; at < structs.length;) {
      const run = [structs[at++]!];
      while (isSpent(run[0]) && isSpent(structs[at])) run.push(structs[at++]!);
      structs[kept++] = run[0]!;
      if (run.length === 1) continue;
      const [first] = run as [Y.Item];
      for (const { parentSub } of run as Y.Item[]) byKey.delete(parentSub!);
      first.length = run.reduce((sum, { length }) => sum + length, 0);
      first.content = new Y.ContentDeleted(first.length);
      first.parentSub = keyForOneUse();
      byKey.set(first.parentSub, first);
    }
    structs.length = kept;
  }
}
