import { openInstallation, requireInstallation } from '../installation/open';
import { DEFAULT_JOBS } from '../queue/runner';
import { Bus } from '../runtime/bus';
import { startParts, type Stoppable } from '../runtime/clean-up';
import type { StoreSettings } from '../runtime/settings';
import { startLocalCleanUp } from './housekeeping';
import { startJobs } from './jobs';

/** Runs background jobs for an installation, and nothing else. */
export function startWorker(
  settings: StoreSettings,
  jobs: number = DEFAULT_JOBS,
): Promise<Stoppable> {
  requireInstallation(settings);
  return startParts(async (defer) => {
    const installation = await openInstallation(settings, defer, { jobs });
    const bus = await Bus.open(settings.redisUrl, installation.id);
    defer(() => bus.close());
    defer((await startJobs(installation, jobs)).stop);
    startLocalCleanUp(installation, bus, defer);
    return {};
  });
}
