// Gives anchors to decisions that were made without: by an earlier Sotto, or by a browser that
// still runs one.
import * as Y from 'yjs';
import { syncName, type SyncTarget } from '@/lib/collab/names';
import { addAnchors, missingAnchor } from '@/lib/collab/shapes';
import { type AnchorFor, anchorOf } from '@/lib/model/anchor';
import type { Decision } from '@/lib/model/decision';
import type { DecidedDocument } from '@/lib/plan';
import type { Database } from '../db/database';
import { applyStored, updatesOf } from '../yjs';

/**
 * The new update takes the time of the one before it, so that it counts as nobody's activity. This
 * takes the same lock as `appendUpdate`, so no decision is taken back between the read and the
 * write. It does not wait for the lock: the holder is either deleting the document, or saving to
 * it, after which this is called again.
 */
function anchorStored(db: Database, name: string, anchorFor: AnchorFor): Promise<void> {
  return db.$transaction(async (tx) => {
    const locked = await tx.$queryRaw<unknown[]>`
        SELECT name FROM "SyncDocument" WHERE name = ${name} FOR NO KEY UPDATE SKIP LOCKED`;
    if (locked.length === 0) return;
    const doc = new Y.Doc();
    applyStored(doc, await updatesOf(tx, name));
    const updates: Uint8Array[] = [];
    doc.on('update', (update) => updates.push(update));
    addAnchors(doc, anchorFor);
    for (const update of updates) {
      await tx.$executeRaw`
          INSERT INTO "SyncUpdate" (name, bytes, "createdAt")
          SELECT name, ${update}, "createdAt" FROM "SyncUpdate" WHERE name = ${name}
          ORDER BY id DESC LIMIT 1`;
    }
  });
}

/**
 * Stores the anchors that a document's decisions lack. Open pages get them with the servers' next
 * look at the database. A decision in a correction that is no longer in force gets none: it hides
 * nothing now, and its anchor would change the plan.
 */
export async function storeMissingAnchors(
  db: Database,
  documentId: string,
  { content, layers, rulings }: DecidedDocument,
): Promise<void> {
  const anchorFor: AnchorFor = (range) => anchorOf(content, range);
  const parts: [SyncTarget, readonly Decision[]][] = [
    [{ kind: 'rulings', documentId }, rulings],
    ...layers.map(({ ownerId, decisions }): (typeof parts)[number] => [
      { kind: 'layer', documentId, ownerId },
      decisions,
    ]),
  ];
  const lacking = parts.filter(([, own]) => own.some((each) => missingAnchor(each, anchorFor)));
  for (const [target] of lacking) await anchorStored(db, syncName(target), anchorFor);
}
