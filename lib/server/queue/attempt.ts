// What a worker does with a job from the queue, also when it cannot go on.
import type { Task, TaskList } from 'graphile-worker';
import type { JobStores } from '../installation/open';
import { logError, logInfo } from '../runtime/log';
import { outageIn } from '../runtime/outage';
import { enqueueLater, type JobName, type JobPayload } from './enqueue';
import { type Job, type JobTable, runJob } from './job';
/**
 * The pause after an outage. It doubles each time that the job runs into one, as when it fills the
 * disk.
 */
const WAIT_SECONDS = 5;
const MAX_WAIT_SECONDS = 3600;

function taskFor(name: JobName, job: Job, stores: JobStores, cutOff: AbortSignal): Task {
  const { isDispensable } = job;
  return async (payload, { job: { attempts, max_attempts } }) => {
    const { id, waits = 0 } = payload as JobPayload;
    if (attempts >= max_attempts) {
      const error = `It was cut off ${attempts - 1} times. The server may have too little memory for it.`;
      return void (await job.record(stores, id, { status: 'failed', error }));
    }
    // After the database has been away, a job can be in the queue twice.
    const lock = `job ${name} ${id}`;
    if (!(await stores.lease.hold(lock)))
      return enqueueLater(stores.db, name, { id, waits }, WAIT_SECONDS);
    const start = performance.now();
    let hasRun = false;
    try {
      if (!isDispensable) await stores.storage.requireRoom();
      hasRun = true;
      logInfo('Job began', { job: name, id });
      await runJob(job, stores, id, cutOff);
      logInfo('Job ended', { job: name, id, ms: Math.round(performance.now() - start) });
    } catch (error) {
      const outage = outageIn(error);
      if (hasRun && !cutOff.aborted)
        logError(outage?.message ?? 'A job broke off', error, { job: name, id });
      if (isDispensable) return;
      if (cutOff.aborted) return enqueueLater(stores.db, name, { id, waits }, 0);
      if (!outage) throw error;
      const why = `${outage.message} This job is tried again by itself.`;
      if (
        !(await job.record(stores, id, {
          status: 'queued',
          progress: 0,
          step: 'Waiting',
          error: why,
        }))
      )
        return;
      const seconds = Math.min(MAX_WAIT_SECONDS, WAIT_SECONDS * 2 ** (hasRun ? waits : 0));
      await enqueueLater(stores.db, name, { id, waits: waits + Number(hasRun) }, seconds);
    } finally {
      await stores.lease.release(lock);
    }
  };
}

/**
 * The jobs as graphile-worker takes them. A job that `cutOff` aborts has not failed: it is queued
 * again.
 */
export function taskListFor(jobs: JobTable, stores: JobStores, cutOff: AbortSignal): TaskList {
  const names = Object.keys(jobs) as JobName[];
  return Object.fromEntries(names.map((name) => [name, taskFor(name, jobs[name], stores, cutOff)]));
}
