import { Bus } from '../runtime/bus';
import { started, type Stoppable } from '../runtime/clean-up';
import { needInstallation, openInstallation } from '../installation/open';
import { DEFAULT_JOBS, startJobs } from '../queue/runner';
import type { StoreSettings } from '../runtime/settings';
import { startTidying } from './housekeeping';

/** Runs background jobs for an installation, and nothing else. */
export function startWorker(
  settings: StoreSettings,
  jobs: number = DEFAULT_JOBS,
): Promise<Stoppable> {
  needInstallation(settings);
  return started(async (defer) => {
    const installation = await openInstallation(settings, defer, { jobs });
    const bus = await Bus.open(settings.redisUrl, installation.id);
    defer(() => bus.close());
    defer((await startJobs(installation, jobs)).stop);
    startTidying(installation, bus, defer);
    return {};
  });
}
