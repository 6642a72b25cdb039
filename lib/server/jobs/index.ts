import { Logger, run, runMigrations, type Task } from 'graphile-worker';
import type pg from 'pg';
import { logError } from '../log';
import type { Stores } from '../services';
import { countProgress } from './count-progress';
import { exportDocuments } from './export';
import { type Job, runJob } from './job';
import { prepareTrack } from './prepare-track';
import { enqueue, type JobName } from './queue';
import { renderChunks } from './render-chunks';
import { renderRelease } from './render-release';

const JOBS: Record<JobName, Job> = {
  'count-progress': countProgress,
  'prepare-track': prepareTrack,
  export: exportDocuments,
  'render-chunks': renderChunks,
  'render-release': renderRelease,
};
/** So that a long export does not hold up a new upload. */
const CONCURRENCY = 2;

const logger = new Logger(() => (level, message) => {
  if (String(level) === 'error') logError('Background job', message);
});

/**
 * Starts the background jobs. `alone` says that no other process uses the database, so jobs that
 * are still locked were cut off by a crash, and need not wait hours for their locks to expire.
 */
export async function startJobs(
  stores: Stores,
  pgPool: pg.Pool,
  alone: boolean,
): Promise<{ stop(): Promise<void> }> {
  await runMigrations({ pgPool, logger });
  if (alone) {
    await pgPool.query(`
      SELECT graphile_worker.force_unlock_workers(array_agg(DISTINCT locked_by))
      FROM graphile_worker.jobs WHERE locked_by IS NOT NULL`);
  }
  const stopping = new AbortController();
  const taskFor =
    (name: JobName): Task =>
    async (payload) => {
      const { id } = payload as { id: string };
      try {
        await runJob(JOBS[name], stores, id, stopping.signal);
      } catch (error) {
        if (!stopping.signal.aborted) throw error;
        // Being cut off by a stop is no failure. The job runs anew at the next start.
        await enqueue(stores.db, name, id);
      }
    };
  const runner = await run({
    pgPool,
    logger,
    concurrency: CONCURRENCY,
    noHandleSignals: true,
    parsedCronItems: [],
    taskList: Object.fromEntries(Object.keys(JOBS).map((name) => [name, taskFor(name as JobName)])),
  });
  return {
    async stop() {
      const stopped = runner.stop();
      stopping.abort();
      await stopped;
    },
  };
}
