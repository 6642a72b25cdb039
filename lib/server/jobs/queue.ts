import type { Transaction } from '../db';

export type JobName = 'prepare-track' | 'export';

/** A job records its own failure. It is tried again only if the server or database went away. */
const MAX_ATTEMPTS = 8;

/** Queues the job for a row, in the transaction that makes the row. */
export async function enqueue(tx: Transaction, name: JobName, id: string): Promise<void> {
  const payload = JSON.stringify({ version: 1, id });
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(${name}, ${payload}::json, max_attempts => ${MAX_ATTEMPTS}::int)`;
}
