// A receipt is a Yjs snapshot: which insertions and deletions are stored. A state vector would not
// do, since taking a decision back changes none, and counting messages would break on a reconnect.
import { fromBase64, toBase64 } from 'lib0/buffer';
import * as Y from 'yjs';

export function receiptFor(doc: Y.Doc): string {
  return toBase64(Y.encodeSnapshotV2(Y.snapshot(doc)));
}

/** Whether everything in `doc` is in the receipt. Without one, only an empty document is. */
export function isCovered(doc: Y.Doc, receipt: string | undefined): boolean {
  const stored = receipt ? Y.decodeSnapshotV2(fromBase64(receipt)) : Y.emptySnapshot;
  const local = Y.snapshot(doc);
  for (const [client, clock] of local.sv) {
    if ((stored.sv.get(client) ?? 0) < clock) return false;
  }
  for (const [client, deletions] of local.ds.clients) {
    const known = stored.ds.clients.get(client) ?? [];
    // Both lists are sorted, and neighbouring deletions are joined.
    let next = 0;
    for (const { clock, len } of deletions) {
      while (next < known.length && known[next]!.clock + known[next]!.len < clock + len) next++;
      if (next === known.length || known[next]!.clock > clock) return false;
    }
  }
  return true;
}
