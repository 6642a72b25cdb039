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
  /** How often the job has been put off for a full disk or a bucket that did not answer. */
  waits?: number;
}

interface Placement {
  /** A low number goes first. */
  priority?: number;
  delaySeconds?: number;
  /** Jobs of one queue run one at a time. */
  queue?: string;
  /** A job with the key of one that is waiting takes that one's place. */
  key?: string;
}

async function addJob(
  tx: Transaction,
  name: JobName,
  payload: JobPayload,
  { priority = 0, delaySeconds = 0, queue, key }: Placement,
): Promise<void> {
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(
      ${name}, ${JSON.stringify({ version: 1, ...payload })}::json,
      max_attempts => ${MAX_ATTEMPTS}::int, priority => ${priority}::int,
      run_at => now() + ${delaySeconds}::int * interval '1 second', queue_name => ${queue ?? null}::text,
      job_key => ${key ?? null}::text, job_key_mode => 'preserve_run_at')`;
}

/** Queues the job for a row, in the transaction that makes the row. */
export function enqueue(tx: Transaction, name: JobName, id: string, priority = 0): Promise<void> {
  return addJob(tx, name, { id }, { priority });
}

/** Queues a job again that could not go on, for after a pause. */
export function enqueueLater(
  tx: Transaction,
  name: JobName,
  payload: JobPayload,
  delaySeconds: number,
): Promise<void> {
  return addJob(tx, name, payload, { delaySeconds });
}

/** Queues a job unless it waits already. Jobs of one name that are queued this way run one at a time. */
export function enqueueOnce(tx: Transaction, name: JobName, id: string): Promise<void> {
  return addJob(tx, name, { id }, { priority: 1, queue: name, key: `${name}:${id}` });
}
