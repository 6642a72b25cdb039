import type { JobView } from '@/lib/model/api';
import { explain } from '../http/errors';
import { diskFull, outageIn } from '../runtime/outage';
import type { Stores } from '../storage/stores';
import type { JobName } from './enqueue';

const REPORT_MS = 400;

export interface JobControl {
  signal: AbortSignal;
  /** Cheap to call often. */
  onProgress(fraction: number, step?: string): void;
}

/** Background work on one database row. The pages show the job's state from that row. */
export interface Job {
  /** Writes the state to the row. Says whether the row still exists and is not done. */
  record(stores: Stores, id: string, state: Partial<JobView> & { step?: string }): Promise<boolean>;
  run(stores: Stores, id: string, control: JobControl): Promise<void>;
  /** It is dropped when it is cut off, since whoever needs it queues it again. */
  isDispensable?: true;
}

export type JobTable = Record<JobName, Job>;

/**
 * Selects a job's row unless it is done, so that a finished row stays as it is even if a crash
 * makes the job run again.
 */
export function unlessDone(id: string): { id: string; status: { not: 'done' } } {
  return { id, status: { not: 'done' } };
}

/**
 * Runs a job and keeps the status in its row up to date. Deleting the row cancels the job. This
 * throws if the job was cut off by `stopping` or an outage, and has to run again.
 */
export async function runJob(
  job: Job,
  stores: Stores,
  id: string,
  stopping: AbortSignal,
): Promise<void> {
  if (!(await job.record(stores, id, { status: 'running', progress: 0, error: null }))) return;
  const cancel = new AbortController();
  let latest: { progress: number; step?: string } = { progress: 0 };
  let reporting = Promise.resolve();
  const timer = setInterval(() => {
    reporting = reporting
      .then(async () => {
        // A render stops before it takes the room that the database needs for decisions.
        if ((await stores.storage.freeBytes()) < 0) cancel.abort(diskFull());
        if (!(await job.record(stores, id, latest))) cancel.abort();
      })
      // A missed report is made up for by the next.
      .catch(() => {});
  }, REPORT_MS);

  let outcome: Partial<JobView> = { status: 'done', progress: 1 };
  try {
    await job.run(stores, id, {
      signal: AbortSignal.any([stopping, cancel.signal]),
      onProgress: (progress, step) => (latest = { progress, step }),
    });
  } catch (error) {
    if (stopping.aborted) throw error;
    if (!(await job.record(stores, id, latest))) return;
    const outage = outageIn(cancel.signal.reason) ?? outageIn(error);
    if (outage) throw outage;
    outcome = { status: 'failed', error: explain(error).message };
  } finally {
    clearInterval(timer);
    await reporting;
  }
  await job.record(stores, id, outcome);
}
