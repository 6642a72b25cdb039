// Which entries have to be made again. An entry is marked in the transaction that changes its
// document, so the stale ones are found by an index of the table, and none is lost in a crash.
import { ENTRY_VERSION } from '@/lib/plan/index-entry';
import { sql, type Transaction } from '../db/database';

/** What an `UPDATE` of an entry sets to mark it. */
export const STALE = sql`version = 0, changes = changes + 1, "changedAt" = now() AT TIME ZONE 'UTC'`;
export const IS_STALE = { version: { lt: ENTRY_VERSION } };

export async function markStale(tx: Transaction, documentId: string): Promise<void> {
  await tx.$executeRaw`UPDATE "NameEntry" SET ${STALE} WHERE "documentId" = ${documentId}`;
}

/** Gives a document its entry, which begins stale. */
export function addEntry(tx: Transaction, documentId: string): Promise<void> {
  return addMissingEntries(tx, { documentId });
}

/** For documents that came without one: from before there was an index, or from such a backup. */
export async function addMissingEntries(
  tx: Transaction,
  { projectId, documentId }: { projectId?: string; documentId?: string } = {},
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "NameEntry" ("documentId", "projectId", "addedAt", "changedAt")
    SELECT id, "projectId", "createdAt", "createdAt" FROM "Document" d
    WHERE ${projectId ? sql`"projectId" = ${projectId}` : sql`true`}
      AND ${documentId ? sql`id = ${documentId}` : sql`true`}
      AND NOT EXISTS (SELECT FROM "NameEntry" WHERE "documentId" = d.id)
    ORDER BY id ON CONFLICT DO NOTHING`;
}
