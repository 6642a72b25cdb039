import { setTimeout as sleep } from 'node:timers/promises';
import type { Database, Transaction } from './database';
import { LOCKS } from './locks';

/** The longest that a timer, and so a transaction of Prisma's, can run. */
const FOR_EVER_MS = 2 ** 31 - 1;
const CONNECT_MS = 30_000;
const RETRY_MS = 200;

/**
 * Runs `work` under the lock of this name if that is free, and says whether it did. The lock ends
 * with the connection, so a process that dies leaves none behind.
 */
export function tryWithLock(
  db: Database,
  name: string,
  work: () => Promise<void>,
): Promise<boolean> {
  return db.$transaction(
    async (tx) => {
      const [row] = await tx.$queryRaw<{ got: boolean }[]>`
        SELECT pg_try_advisory_xact_lock(hashtextextended(${name}, ${LOCKS.byName}::bigint)) AS got`;
      if (row!.got) await work();
      return row!.got;
    },
    { timeout: FOR_EVER_MS, maxWait: CONNECT_MS },
  );
}

export async function withLock(
  db: Database,
  name: string,
  work: () => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  while (!(await tryWithLock(db, name, work))) await sleep(RETRY_MS, undefined, { signal });
}

/**
 * Runs `work` unless some process holds the lock of this name. Several such calls can run at once.
 */
export async function unlessLocked(
  db: Database,
  name: string,
  work: (tx: Transaction) => Promise<void>,
): Promise<void> {
  await db.$transaction(
    async (tx) => {
      const [row] = await tx.$queryRaw<{ got: boolean }[]>`
        SELECT pg_try_advisory_xact_lock_shared(hashtextextended(${name}, ${LOCKS.byName}::bigint)) AS got`;
      if (row!.got) await work(tx);
    },
    { timeout: FOR_EVER_MS, maxWait: CONNECT_MS },
  );
}
