import { isUnderWay } from '@/lib/model/api';
import type { Control } from '@/lib/release/progress';
import { UNDER_WAY } from '../queue/awaited-job';
import type { Stores } from '../storage/stores';
import { alignTrack } from './align-job';
import { prepareTrack } from './prepare-job';

/** Returns once no recording of these documents has an offset or word times still to come. */
export async function awaitRecordings(
  stores: Stores,
  documentIds: readonly string[],
  control: Control,
): Promise<void> {
  for (;;) {
    control.signal.throwIfAborted();
    const track = await stores.db.track.findFirst({
      where: { documentId: { in: [...documentIds] }, OR: [UNDER_WAY, { alignment: UNDER_WAY }] },
      orderBy: { position: 'asc' },
    });
    if (!track) return;
    const [job, step] = isUnderWay(track) ? [prepareTrack, 'Preparing'] : [alignTrack, 'Aligning'];
    control.onProgress(0, `${step} ${track.fileName}`);
    await job.run(stores, track.id, control);
  }
}
