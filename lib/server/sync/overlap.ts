import * as Y from 'yjs';

/**
 * Where an update begins inside what a document has, Yjs trusts that the two agree. If they do
 * not, it files the rest under the wrong key, and the document no longer reads as it is stored.
 * This applies such an update with the overlap cut off, so that Yjs finds nothing left to add.
 */
export function applyIfOverlapping(doc: Y.Doc, update: Uint8Array, origin?: unknown): void {
  const { from, to } = Y.parseUpdateMeta(update);
  const overlaps = [...from].some(([client, start]) => {
    const known = Y.getState(doc.store, client);
    return start < known && known < to.get(client)!;
  });
  if (overlaps) Y.applyUpdate(doc, Y.diffUpdate(update, Y.encodeStateVector(doc)), origin);
}
