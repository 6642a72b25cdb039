import { TRACKING_WORKER } from '@/lib/video/tracking/addresses';
import type {
  RunSearch,
  SearchedFrame,
  TrackingReply,
  TrackingRequest,
} from '@/lib/video/tracking/search';

/** Searches the video at `url`, each time in a new worker, which the signal ends at once. */
export function searchInWorker(url: string, signal: AbortSignal): RunSearch {
  return async (search, onProgress) => {
    signal.throwIfAborted();
    const { start, end } = search.range;
    const worker = new Worker(TRACKING_WORKER);
    const frames: SearchedFrame[] = [];
    try {
      return await new Promise((resolve, reject) => {
        signal.addEventListener('abort', () => reject(signal.reason));
        worker.onerror = ({ message }) =>
          reject(new Error(message || 'The tracking models could not be loaded.'));
        worker.onmessage = ({ data }: MessageEvent<TrackingReply>) => {
          if ('error' in data) return reject(new Error(data.error));
          if ('done' in data) return resolve(frames);
          frames.push(data.sighting);
          onProgress(Math.max(0, (data.sighting.time - start) / (end - start)));
        };
        worker.postMessage({ ...search, url } satisfies TrackingRequest);
      });
    } finally {
      worker.terminate();
    }
  };
}
