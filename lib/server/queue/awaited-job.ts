// A job that an export or a release depends on. Whoever needs its result first does the work, so a
// render never waits for a job that no worker is free to begin.
import { isUnderWay, type JobView } from '@/lib/model/api';
import { withLock } from '../db/named-lock';
import type { Stores } from '../storage/stores';
import { type Job, type JobControl, runJob } from './job';

export const UNDER_WAY = { status: { in: ['queued', 'running'] as JobView['status'][] } };

interface Work extends Job {
  stateOf(stores: Stores, id: string): Promise<JobView | null>;
}

/** The job's `run` returns once the row is done, failed or gone, whichever process did the work. */
export function awaitedJob(name: string, work: Work): Job {
  async function isOpen(stores: Stores, id: string): Promise<boolean> {
    const state = await work.stateOf(stores, id);
    return !!state && isUnderWay(state);
  }
  return {
    // Progress is written by the process that has the lock. Through this outer job, the queue only
    // records that it has given up or put the job off.
    record: (stores, id, state) =>
      state.status === 'failed' || state.status === 'queued'
        ? work.record(stores, id, state)
        : isOpen(stores, id),

    run: (stores, id, { signal }: JobControl) =>
      withLock(stores.db, `${name} ${id}`, () => runJob(work, stores, id, signal), signal),
  };
}
