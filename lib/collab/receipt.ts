// A receipt is a Yjs snapshot: which insertions and deletions are stored. A state vector would not
// do, since taking a decision back changes none, and counting messages would break on a reconnect.
import { fromBase64, toBase64 } from 'lib0/buffer';
import * as Y from 'yjs';
import { recordsOf } from './shapes';

export function receiptFor(doc: Y.Doc): string {
  return toBase64(Y.encodeSnapshotV2(Y.snapshot(doc)));
}

/** Whether each of the `local` deletions is among the `stored`. Both are sorted, with neighbours joined. */
function hasDeletions(stored: Y.Snapshot, local: Y.Snapshot): boolean {
  for (const [client, deletions] of local.ds.clients) {
    const known = stored.ds.clients.get(client) ?? [];
    let next = 0;
    for (const { clock, len } of deletions) {
      while (next < known.length && known[next]!.clock + known[next]!.len < clock + len) next++;
      if (next === known.length || known[next]!.clock > clock) return false;
    }
  }
  return true;
}

/** How many changes of `doc` the receipt lacks: 0 only if it has all. A replaced record counts once. */
export function unsavedIn(doc: Y.Doc, receipt: string | undefined): number {
  const stored = receipt ? Y.decodeSnapshotV2(fromBase64(receipt)) : Y.emptySnapshot;
  const local = Y.snapshot(doc);
  const isStored = (client: number, clock: number): boolean =>
    clock <= (stored.sv.get(client) ?? 0);
  if (
    [...local.sv].every(([client, clock]) => isStored(client, clock)) &&
    hasDeletions(stored, local)
  )
    return 0;
  let [added, removed] = [0, 0];
  for (const { id, deleted } of recordsOf(doc)._map.values()) {
    const isKnown = isStored(id.client, id.clock + 1);
    if (!deleted && !isKnown) added++;
    if (deleted && isKnown && !Y.isDeleted(stored.ds, id)) removed++;
  }
  return Math.max(1, added, removed);
}
