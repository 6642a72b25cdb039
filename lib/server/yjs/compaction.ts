// Joins a Yjs document's many small updates, so that it opens as fast after a year as after a day.
// What was taken back is dropped on the way.
import * as Y from 'yjs';
import { recordsOf } from '@/lib/collab/shapes';
import { joinTombstones } from '@/lib/collab/tombstones';
import type { Database } from '../db/database';
import { tryWithLock } from '../db/named-lock';
import { logError } from '../runtime/log';
import { outageIn } from '../runtime/outage';
import { applyStored, type StoredUpdate, updatesOf } from './store';

/** Fewer updates than this are read about as fast as one. */
const WORTH_JOINING = 50;
/**
 * Younger updates are left alone: finishing reads the id of the last update, and stores it a moment
 * later.
 */
const SETTLED_MS = 5 * 60 * 1000;
const TIMEOUT_MS = 5 * 60 * 1000;

/**
 * A run of updates becomes one, under the id of its last. So a server that has read up to any id
 * misses nothing, and what is stamped with the last id stays true. Runs end where the owner
 * finished, since agreement is measured on the layer as it stood then. The first update stays by
 * itself, for the time at which work began.
 */
export async function compact(db: Database, name: string, before: Date): Promise<void> {
  await db.$transaction(
    async (tx) => {
      const [bounds] = await tx.$queryRaw<{ settled: bigint | null; finished: bigint | null }[]>`
        SELECT f."lastUpdateId" AS finished,
          (SELECT max(id) FROM "SyncUpdate" WHERE name = s.name AND "createdAt" < ${before}) AS settled
        FROM "SyncDocument" s LEFT JOIN "Finish" f ON f."documentId" = s."documentId" AND f."userId" = s."ownerId"
        WHERE s.name = ${name}`;
      const { settled, finished } = bounds ?? {};
      if (!settled) return;
      const [first, ...rest] = (await updatesOf(tx, name)).filter(({ id }) => id <= settled);
      if (!first) return;
      const isEarlier = ({ id }: StoredUpdate): boolean => id <= (finished ?? 0n);
      const doc = new Y.Doc();
      const records = recordsOf(doc);
      applyStored(doc, [first]);
      for (const run of [rest.filter(isEarlier), rest.filter((each) => !isEarlier(each))]) {
        const known = Y.encodeStateVector(doc);
        applyStored(doc, run);
        if (run.length < 2) continue;
        joinTombstones(records);
        const { id } = run.at(-1)!;
        await tx.$executeRaw`UPDATE "SyncUpdate" SET bytes = ${Y.encodeStateAsUpdate(doc, known)} WHERE id = ${id}`;
        await tx.syncUpdate.deleteMany({ where: { name, id: { gte: run[0]!.id, lt: id } } });
      }
    },
    { timeout: TIMEOUT_MS },
  );
}

/** Compacts every document that is worth it, unless another process is doing so. */
export async function compactAll(
  db: Database,
  signal?: AbortSignal,
  now = Date.now(),
): Promise<void> {
  const before = new Date(now - SETTLED_MS);
  await tryWithLock(db, 'compaction', async () => {
    const due = await db.$queryRaw<{ name: string }[]>`
      SELECT name FROM "SyncUpdate" WHERE "createdAt" < ${before}
      GROUP BY name HAVING count(*) >= ${WORTH_JOINING}`;
    for (const { name } of due) {
      if (signal?.aborted) return;
      await compact(db, name, before).catch((error: unknown) => {
        if (outageIn(error)) throw error;
        logError('A document could not be compacted', error, { name });
      });
    }
  });
}
