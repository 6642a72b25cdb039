// Keeps the index's entries up to date as people save, the latest change first.
import { addMissingEntries, IS_STALE } from '../changes';
import { tryWithLock } from '../db/named-lock';
import { allOf, type Stoppable } from '../runtime/clean-up';
import { logWarning } from '../runtime/log';
import { repeat } from '../runtime/repeat';
import type { Stores } from '../storage/stores';
import { refreshEntry, UnindexedError } from './make-entry';

/** How often stale entries are looked for. The saves within this time are indexed together. */
const PASS_MS = 400;
const BATCH_SIZE = 20;
/**
 * A document is not indexed again for this many times as long as its batch took, so that a busy
 * team does not fill a core.
 */
const REST_FACTOR = 3;
const REST_AFTER_FAILURE_MS = 60_000;
const QUIET_MS = 3000;

/** `whenQuiet` is called for a project whose index has changed and then been left alone for a while. */
export function startIndexing(
  stores: Stores,
  whenQuiet: (stores: Stores, projectId: string) => Promise<void>,
): Stoppable {
  const { db } = stores;
  const restingUntil = new Map<string, number>();
  const changedAt = new Map<string, number>();
  let hasAllEntries = false;

  function nextBatch(): Promise<{ documentId: string; projectId: string }[]> {
    for (const [id, until] of restingUntil) if (until <= Date.now()) restingUntil.delete(id);
    return db.nameEntry.findMany({
      where: { ...IS_STALE, documentId: { notIn: [...restingUntil.keys()] } },
      orderBy: { changedAt: 'desc' },
      select: { documentId: true, projectId: true },
      take: BATCH_SIZE,
    });
  }

  async function refresh(documentId: string, projectId: string): Promise<void> {
    try {
      await refreshEntry(stores, documentId);
      changedAt.set(projectId, Date.now());
    } catch (error) {
      if (!(error instanceof UnindexedError)) throw error;
      logWarning('A document’s hidden names cannot be read', { documentId });
      restingUntil.set(documentId, Date.now() + REST_AFTER_FAILURE_MS);
    }
  }

  const indexing = repeat('Hidden names cannot be indexed', PASS_MS, async (stopping) => {
    if (!hasAllEntries) await addMissingEntries(db);
    hasAllEntries = true;
    const batch = await nextBatch();
    if (batch.length === 0) return;
    await tryWithLock(db, 'index of names', async () => {
      const start = Date.now();
      for (const { documentId, projectId } of batch)
        if (!stopping.aborted) await refresh(documentId, projectId);
      const until = Date.now() + REST_FACTOR * (Date.now() - start);
      for (const { documentId } of batch)
        if (!restingUntil.has(documentId)) restingUntil.set(documentId, until);
      if (batch.length === BATCH_SIZE) indexing.soon();
    });
  });

  const warming = repeat('Hidden names cannot be kept ready', QUIET_MS, async (stopping) => {
    for (const [projectId, at] of changedAt) {
      if (stopping.aborted || Date.now() - at < QUIET_MS) continue;
      changedAt.delete(projectId);
      await whenQuiet(stores, projectId).catch((error: unknown) => {
        if (!(error instanceof UnindexedError)) throw error;
      });
    }
  });

  return allOf([indexing, warming]);
}
