import type { JobView } from '@/lib/model/api';
import { explain } from '../http/errors';
import type { Stores } from '../services';

const REPORT_MS = 400;

export interface JobControl {
  signal: AbortSignal;
  /** Cheap to call often. */
  onProgress(fraction: number, step?: string): void;
}

/** Background work on one row, which shows its state to people. */
export interface Job {
  /** Writes the state to the row. Says whether the row still exists. */
  record(stores: Stores, id: string, state: Partial<JobView> & { step?: string }): Promise<boolean>;
  run(stores: Stores, id: string, control: JobControl): Promise<void>;
}

/** Runs a job and keeps its row true. Deleting the row cancels the job. */
export async function runJob(
  job: Job,
  stores: Stores,
  id: string,
  stopping: AbortSignal,
): Promise<void> {
  if (!(await job.record(stores, id, { status: 'running', progress: 0 }))) return;
  const cancel = new AbortController();
  let latest: { progress: number; step?: string } = { progress: 0 };
  let reporting = Promise.resolve();
  const timer = setInterval(() => {
    reporting = reporting
      .then(async () => {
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
    outcome = { status: 'failed', error: explain(error).message };
  } finally {
    clearInterval(timer);
    await reporting;
  }
  await job.record(stores, id, outcome);
}
