import type { Transaction } from '../db/database';

export type JobName =
  | 'count-progress'
  | 'prepare-track'
  | 'align-track'
  | 'export'
  | 'render-chunks'
  | 'render-release';

/** A job records its own failure. It is tried again only if its process or the database went away. */
const MAX_ATTEMPTS = 12;

export interface JobPayload {
  id: string;
  /** How often it has been put off for a full disk or a bucket that did not answer. */
  waits?: number;
}

/** Queues a job again that could not go on, for after a pause. */
export async function enqueueLater(
  tx: Transaction,
  name: JobName,
  payload: JobPayload,
  seconds: number,
): Promise<void> {
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(
      ${name}, ${JSON.stringify({ ...payload, version: 1 })}::json, max_attempts => ${MAX_ATTEMPTS}::int,
      run_at => now() + ${seconds}::int * interval '1 second')`;
}

/** Queues the job for a row, in the transaction that makes the row. A low number goes first. */
export async function enqueue(
  tx: Transaction,
  name: JobName,
  id: string,
  priority = 0,
): Promise<void> {
  const payload = JSON.stringify({ version: 1, id });
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(
      ${name}, ${payload}::json, max_attempts => ${MAX_ATTEMPTS}::int, priority => ${priority}::int)`;
}

/** Queues a job unless it waits already. Jobs of one name that are queued so run one at a time. */
export async function enqueueOnce(tx: Transaction, name: JobName, id: string): Promise<void> {
  const payload = JSON.stringify({ version: 1, id });
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(
      ${name}, ${payload}::json, queue_name => ${name}, max_attempts => ${MAX_ATTEMPTS}::int,
      job_key => ${`${name}:${id}`}, job_key_mode => 'preserve_run_at', priority => 1)`;
}
