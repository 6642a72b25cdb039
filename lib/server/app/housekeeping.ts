// What each process does at its start and now and then, so that nothing piles up.
import type { Bus } from '../runtime/bus';
import type { Defer } from '../runtime/clean-up';
import type { Joined } from '../installation/open';
import { tidyCachedIndexes } from '../names';
import { repeat } from '../runtime/repeat';
import { sweep } from '../deletion/retention';
import type { Services } from '../api/services';
import { removeDeadWork, removeWorkingCopies } from '../storage/removal';
import { compactAll } from '../yjs/compaction';

const UPKEEP_MS = 60 * 60 * 1000;
const FORGETTING_MS = 3000;

/** On this machine's disk, and in this process's memory. */
export function startTidying(installation: Joined, bus: Bus, defer: Defer): void {
  const tidying = repeat('Working files could not be removed', UPKEEP_MS, async () => {
    await removeDeadWork(installation, installation.lease);
    await removeWorkingCopies(installation);
  });
  bus.on('deleted', tidying.soon);
  defer(tidying.stop);
  // A worker without Redis hears of no deletion.
  const forgetting = repeat('Deleted names could not be forgotten', FORGETTING_MS, () =>
    tidyCachedIndexes(installation.db),
  );
  defer(forgetting.stop);
}

/** For the whole installation. Several servers may do it at once. */
export function startSweeping(services: Services, defer: Defer): void {
  const chores = [
    repeat('Deleting failed', UPKEEP_MS, () => sweep(services)),
    repeat('Old uploads could not be removed', UPKEEP_MS, () => services.uploads.removeAbandoned()),
    repeat('Layers could not be compacted', UPKEEP_MS, (signal) => compactAll(services.db, signal)),
  ];
  for (const chore of chores) defer(chore.stop);
}
