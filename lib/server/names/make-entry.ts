// Makes stale entries again. Any number of processes may do so at once.
import { InputError } from '@/lib/model/errors';
import { ENTRY_VERSION, indexEntryOf } from '@/lib/plan/index-entry';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { IS_STALE, nextRevision } from '../changes';
import { WITH_TRACKS } from '../content';
import { decidedDocument, storeMissingAnchors } from '../decisions';
import { explain } from '../http/errors';
import { outageIn } from '../runtime/outage';
import type { Stores } from '../storage/stores';

/** Thrown for a document whose decisions cannot be read, so that its hidden names are unknown. */
export class UnindexedError extends InputError {}

/**
 * Remakes a document's entry if it is stale. The entry then has all that was saved before the call.
 */
export async function refreshEntry(stores: Stores, documentId: string): Promise<void> {
  const { db } = stores;
  // The count of changes is read first, so whatever is saved from here on leaves the entry stale.
  const stale = await db.nameEntry.findUnique({
    where: { documentId, ...IS_STALE },
    select: { changes: true, project: { select: { id: true, language: true } } },
  });
  if (!stale) return;
  const where = { id: documentId };
  const document = await db.document.findUnique({ where, include: WITH_TRACKS });
  if (!document) {
    await db.nameEntry.updateMany({ where: { documentId }, data: { version: null } });
    return;
  }
  const { changes, project } = stale;
  try {
    const decided = await decidedDocument(stores, document);
    await storeMissingAnchors(db, documentId, decided);
    const names = JSON.stringify(await indexEntryOf(decided, project.language, loadAssetFromDisk));
    const corrections = decided.content.segments.filter(({ corrects }) => corrects);
    await db.$executeRaw`
      WITH next AS (${nextRevision(project.id, 'names')})
      UPDATE "NameEntry" e SET
        revision = CASE WHEN names = ${names} THEN e.revision ELSE next.revision END,
        names = ${names},
        corrections = ${corrections.length > 0 ? JSON.stringify(corrections) : null},
        "madeAfter" = ${changes},
        version = CASE WHEN changes = ${changes} THEN ${ENTRY_VERSION}::int ELSE 0 END
      FROM next
      WHERE "documentId" = ${documentId} AND version < ${ENTRY_VERSION} AND "madeAfter" <= ${changes}`;
  } catch (error) {
    if (outageIn(error)) throw error;
    if ((await db.document.count({ where })) === 0) return;
    throw new UnindexedError(
      `The names hidden in ${document.fileName} cannot be read, so they could show in other documents. Restore it from a backup, or delete it. ${explain(error).message}`,
      { cause: error },
    );
  }
}

/**
 * Remakes all of a project's stale entries. Throws if a document cannot be read, since its names
 * would be missed.
 */
export async function refreshProject(stores: Stores, projectId: string): Promise<void> {
  const stale = await stores.db.nameEntry.findMany({
    where: { projectId, ...IS_STALE },
    // Oldest first, since `startIndexing` begins with the newest: the two seldom make the same
    // entry.
    orderBy: { changedAt: 'asc' },
    select: { documentId: true },
  });
  for (const { documentId } of stale) await refreshEntry(stores, documentId);
}
