import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Logger, run, runMigrations, type WorkerEvents } from 'graphile-worker';
import type pg from 'pg';
import type { JobStores } from '../installation/open';
import { allOf, type Stoppable } from '../runtime/clean-up';
import { repeat } from '../runtime/repeat';
import { taskListFor } from './attempt';
import type { JobTable } from './job';

/** Two jobs run at a time, so that a long export does not hold up a new upload. */
export const DEFAULT_JOBS = 2;
const RESCUE_MS = 3000;
const RESTART_MS = 1000;
/**
 * The longest wait for the queue to stop. If the database is away, the queue would keep trying to
 * record its jobs' ends.
 */
const STOP_MS = 15_000;

/**
 * The queue's own log is silenced, since it quotes errors, which may hold names. `attempt.ts` logs
 * what matters.
 */
const logger = new Logger(() => () => {});

export function createQueue(pgPool: pg.Pool): Promise<void> {
  return runMigrations({ pgPool, logger });
}

/** Frees the jobs of workers that have died. The queue itself would wait four hours. */
async function rescueJobs({ pool, lease }: JobStores): Promise<void> {
  const { rows } = await pool.query<{ id: string }>(
    'SELECT DISTINCT locked_by AS id FROM graphile_worker.jobs WHERE locked_by IS NOT NULL',
  );
  for (const { id } of rows) {
    if (!(await lease.isUsed(id)))
      await pool.query('SELECT graphile_worker.force_unlock_workers($1)', [[id]]);
  }
}

/**
 * Takes jobs while this process holds the lock that is named after its worker pool, which shows
 * others that it is alive. If the lock is lost, others may take the jobs over, so this breaks them
 * off.
 */
async function work(
  jobs: JobTable,
  installation: JobStores,
  concurrency: number,
  stopping: AbortSignal,
): Promise<void> {
  const { pool: pgPool, lease } = installation;
  const [lost, ending] = [lease.lost, new AbortController()];
  if (lost.aborted) return;
  const end = (): void => ending.abort();
  const ended = once(ending.signal, 'abort');
  for (const signal of [lost, stopping])
    signal.addEventListener('abort', end, { signal: ending.signal });
  let name = '';
  let holding: Promise<unknown> | undefined;
  const events = (new EventEmitter() as WorkerEvents).on('pool:create', ({ workerPool }) => {
    name = workerPool.id;
    holding = lease.hold(name).catch(end);
  });
  try {
    const runner = await run({
      ...{ pgPool, logger, events, concurrency, noHandleSignals: true, parsedCronItems: [] },
      taskList: taskListFor(jobs, installation, ending.signal),
      // The queue awaits this before it takes a job, so no job is taken before the lock is held.
      forbiddenFlags: async () => (await holding, null),
      // Batching is turned on because only then does the queue retry when it cannot record a job's
      // end.
      preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    });
    await Promise.race([ended, runner.promise]).finally(end);
    const stopped = runner.stop().catch(() => {});
    await Promise.race([stopped, sleep(STOP_MS, undefined, { ref: false })]);
  } finally {
    end();
    await holding;
    await lease.release(name);
  }
}

/** Takes jobs from the queue, so many at a time, and frees those of workers that have died. */
export function startRunner(
  jobs: JobTable,
  installation: JobStores,
  concurrency: number,
): Stoppable {
  return allOf([
    repeat('Jobs that were cut off cannot be freed', RESCUE_MS, () => rescueJobs(installation)),
    repeat('Jobs cannot be taken', RESTART_MS, (stopping) =>
      work(jobs, installation, concurrency, stopping),
    ),
  ]);
}
