// What each process does at its start and now and then, so that nothing piles up.
import { applyRetention } from '../deletion';
import type { JobStores } from '../installation/open';
import { pruneCachedIndexes } from '../names';
import type { Bus } from '../runtime/bus';
import type { Defer } from '../runtime/clean-up';
import { repeat } from '../runtime/repeat';
import { removeAbandonedWorkFolders, removeWorkingCopies } from '../storage/removal';
import { compactAll } from '../yjs';
import type { AppServices } from './services';

const HOURLY_MS = 60 * 60 * 1000;
const PRUNE_MS = 3000;

/** Keeps removing what is no longer needed from this machine's disk and this process's memory. */
export function startLocalCleanUp(installation: JobStores, bus: Bus, defer: Defer): void {
  const removing = repeat('Working files could not be removed', HOURLY_MS, async () => {
    await removeAbandonedWorkFolders(installation, installation.lease);
    await removeWorkingCopies(installation);
  });
  bus.on('deleted', removing.soon);
  defer(removing.stop);
  // This polls, since a worker without Redis hears of no deletion.
  const pruning = repeat('Deleted names could not be forgotten', PRUNE_MS, () =>
    pruneCachedIndexes(installation.db),
  );
  defer(pruning.stop);
}

/** Starts the hourly work for the whole installation. Several servers may do it at once. */
export function startMaintenance(services: AppServices, defer: Defer): void {
  const chores = [
    repeat('Deleting failed', HOURLY_MS, () => applyRetention(services)),
    repeat('Old uploads could not be removed', HOURLY_MS, () => services.uploads.removeAbandoned()),
    repeat('Layers could not be compacted', HOURLY_MS, (signal) => compactAll(services.db, signal)),
  ];
  for (const chore of chores) defer(chore.stop);
}
