// Shares the rendering of a video among workers. The export or release writes an order file that
// lists batches of chunks, and queues a job for each batch. It also takes batches itself, so it
// never waits for a job that nobody has begun.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { WorkOptions } from '@/lib/model/work';
import type { ChunkCache } from '@/lib/video/io/render';
import { type MaskedPicture, renderBatch } from '@/lib/video/io/render-picture';
import { tryWithLock, withLock } from '../db/named-lock';
import { enqueue } from '../queue/enqueue';
import type { Job } from '../queue/job';
import type { TrackId } from '../storage/storage';
import type { Stores } from '../storage/stores';

/** These jobs come after uploads, exports and all else that somebody waits for. */
const PRIORITY = 10;

interface Order extends Omit<MaskedPicture, 'file'> {
  batches: number[][];
}

function orderFile({ storage }: Stores, track: TrackId, orderId: string): string {
  return path.join(storage.trackFile(track, 'chunks'), `${orderId}.order`);
}

function jobIdOf(track: TrackId, orderId: string, batch: number): string {
  return [track.documentId, track.id, orderId, batch].join(' ');
}

function partsOf(jobId: string): { track: TrackId; orderId: string; batch: number } {
  const [documentId = '', id = '', orderId = '', batch] = jobId.split(' ');
  return { track: { id, documentId }, orderId, batch: Number(batch) };
}

/**
 * Renders one batch, unless another worker has it. This job has no row: removing the order file
 * cancels it.
 */
export const renderChunks: Job = {
  isDispensable: true,

  async record(stores, jobId) {
    const { track, orderId } = partsOf(jobId);
    return !!(await fs.stat(orderFile(stores, track, orderId)).catch(() => false));
  },

  async run(stores, jobId, { signal }) {
    const { db, storage } = stores;
    const { track, orderId, batch } = partsOf(jobId);
    await tryWithLock(db, jobId, async () => {
      const order = JSON.parse(
        await fs.readFile(orderFile(stores, track, orderId), 'utf8'),
      ) as Order;
      const source = { ...order, file: storage.trackFile(track, 'original') };
      await renderBatch(source, storage.trackFile(track, 'chunks'), order.batches[batch]!, {
        signal,
      });
    });
  },
};

async function share(
  stores: Stores,
  track: TrackId,
  source: MaskedPicture,
  batches: number[][],
  { signal, onProgress }: WorkOptions,
): Promise<void> {
  const { db, storage } = stores;
  const orderId = randomUUID();
  const file = orderFile(stores, track, orderId);
  const masks = source.masks.map(({ start, end, keyframes }) => ({ start, end, keyframes }));
  await fs.writeFile(
    file,
    JSON.stringify({ picture: source.picture, masks, batches } satisfies Order),
  );
  const jobIds = batches.map((_, batch) => jobIdOf(track, orderId, batch));

  let done = 0;
  /** Also redoes a batch that failed elsewhere, so that its error is thrown here. */
  async function render(batch: number): Promise<void> {
    await renderBatch(source, storage.trackFile(track, 'chunks'), batches[batch]!, {
      signal,
      onProgress: (fraction) => onProgress?.((done + fraction) / batches.length),
    });
    done++;
  }
  try {
    for (const jobId of jobIds.slice(1)) await enqueue(db, 'render-chunks', jobId, PRIORITY);
    const taken: number[] = [];
    for (const [batch, jobId] of jobIds.entries())
      if (!(await tryWithLock(db, jobId, () => render(batch)))) taken.push(batch);
    for (const batch of taken) await withLock(db, jobIds[batch]!, () => render(batch), signal);
  } finally {
    await fs.rm(file, { force: true });
    // The other workers stop once the order file is gone. Wait for them, so that none is still
    // writing when the folder is used again.
    for (const jobId of jobIds) await withLock(db, jobId, async () => {});
  }
}

/** What `renderTrack` needs to reuse a track's chunks, and to share the new ones among workers. */
export function chunkCacheOf(stores: Stores, track: TrackId): ChunkCache {
  return {
    folder: stores.storage.trackFile(track, 'chunks'),
    share: (...work) => share(stores, track, ...work),
    exclusively: (work, signal) => withLock(stores.db, `render ${track.id}`, work, signal),
  };
}
