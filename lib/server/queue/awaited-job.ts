// Work that an export or a release cannot do without. Whoever needs it first does it, so a render
// never waits for a job that no worker is free to begin.
import { isUnderWay, type JobView } from '@/lib/model/api';
import { withLock } from '../db/named-lock';
import type { Stores } from '../storage/stores';
import { type Job, type JobControl, runJob } from './job';

export const UNDER_WAY = { status: { in: ['queued', 'running'] as JobView['status'][] } };

interface Work extends Job {
  stateOf(stores: Stores, id: string): Promise<JobView | null>;
}

/** Its `run` returns once the row is done, failed or gone, whoever did the work. */
export function awaitedJob(name: string, work: Work): Job {
  async function isOpen(stores: Stores, id: string): Promise<boolean> {
    const state = await work.stateOf(stores, id);
    return !!state && isUnderWay(state);
  }
  return {
    // Progress is written by whoever has the lock. The queue only says that it gave up or put off.
    record: (stores, id, state) =>
      state.status === 'failed' || state.status === 'queued'
        ? work.record(stores, id, state)
        : isOpen(stores, id),

    run: (stores, id, { signal }: JobControl) =>
      withLock(stores.db, `${name} ${id}`, () => runJob(work, stores, id, signal), signal),
  };
}
