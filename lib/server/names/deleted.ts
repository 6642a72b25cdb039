// The names of deleted documents. They stay hidden in the others until a manager lets them go.
import type { DocumentNames, HiddenName } from '@/lib/model/hidden-names';
import { blindPairs } from '../blindness';
import type { Transaction } from '../db';
import type { Stores } from '../services';
import { refreshEntry, UnindexedError } from './make-entry';
import { raiseRevision } from './revisions';
import { addEntry } from './stale';

function hiddenIn(names: string | null): HiddenName[] {
  return names === null ? [] : (JSON.parse(names) as DocumentNames).hidden;
}

/** An entry that has nothing but these names. Without any, the entry is removed. */
function onlyHidden(hidden: HiddenName[]): string | null {
  const names: DocumentNames = { hidden, kept: [], takenWords: [] };
  return hidden.length > 0 ? JSON.stringify(names) : null;
}

/** Call it in the transaction that deletes the document, before its decisions go. */
export async function keepNamesOf(
  stores: Stores,
  tx: Transaction,
  projectId: string,
  documentId: string,
): Promise<void> {
  await addEntry(stores.db, documentId);
  // From here on nothing more is saved, so the entry misses no name that was said to be.
  await tx.$executeRaw`SELECT 1 FROM "Document" WHERE id = ${documentId} FOR UPDATE`;
  await tx.$executeRaw`SELECT 1 FROM "SyncDocument" WHERE "documentId" = ${documentId} FOR UPDATE`;
  await refreshEntry(stores, documentId).catch((error: unknown) => {
    // Deleting is the way to be rid of a damaged document. The names that were last read stay.
    if (!(error instanceof UnindexedError)) throw error;
  });
  const blind = (await blindPairs(tx, projectId)).filter((each) => each.documentId === documentId);
  const revision = await raiseRevision(tx, projectId, 'names');
  const where = { documentId, deletedAt: null };
  const entry = await tx.nameEntry.findUnique({ where });
  if (!entry) return;
  await tx.nameEntry.update({
    where,
    data: {
      ...{ revision, corrections: null, version: null, deletedAt: new Date() },
      names: onlyHidden(hiddenIn(entry.names)),
      blindUserIds: blind.map(({ userId }) => userId),
    },
  });
}

/** Empties a project's entries. The rows stay, to tell those who have a copy. */
export async function removeEntries(tx: Transaction, projectId: string): Promise<void> {
  const revision = await raiseRevision(tx, projectId, 'names');
  await tx.nameEntry.updateMany({
    where: { projectId },
    data: { revision, names: null, corrections: null, version: null, blindUserIds: [] },
  });
}
