// The route that Prometheus reads.
import type { RequestListener } from 'node:http';
import { collectDefaultMetrics } from 'prom-client';
import { logError } from '../runtime/log';
import { metrics, registry } from '../runtime/metrics';
import { sameToken } from '../runtime/secrets';
import type { AppServices } from './services';

export const METRICS_PATH = '/api/metrics';

async function measure({ db, storage, sync }: AppServices): Promise<string> {
  const jobs = await db.$queryRaw<{ job: string; state: string; count: number }[]>`
    SELECT task_identifier AS job, count(*)::int,
      CASE WHEN locked_at IS NULL THEN 'waiting' ELSE 'running' END AS state
    FROM graphile_worker.jobs GROUP BY job, state`.catch(() => undefined);
  metrics.databaseUp.set(jobs ? 1 : 0);
  metrics.redisUp.set(sync.isInTouch() ? 1 : 0);
  metrics.jobs.reset();
  for (const { count, ...labels } of jobs ?? []) metrics.jobs.set(labels, count);
  metrics.freeBytes.set(Math.max(0, await storage.freeBytes()));
  return registry.metrics();
}

/** Gives the metrics to a request that has this bearer token. */
export function metricsListener(services: AppServices, token: string): RequestListener {
  if (!registry.getSingleMetric('process_cpu_seconds_total'))
    collectDefaultMetrics({ register: registry });
  return ({ headers: { authorization = '' } }, response) => {
    if (!sameToken(authorization, `Bearer ${token}`))
      return void response.writeHead(401, { 'WWW-Authenticate': 'Bearer' }).end();
    measure(services).then(
      (text) => response.writeHead(200, { 'Content-Type': registry.contentType }).end(text),
      (error: unknown) => {
        logError('The metrics could not be read', error);
        response.writeHead(500).end();
      },
    );
  };
}
