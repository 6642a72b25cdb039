import type { DetectReply, DetectRequest } from '@/lib/detect/messages';
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { Segment } from '@/lib/model/segment';

export function startDetectWorker(): Worker {
  return new Worker(new URL('../../workers/detect.ts', import.meta.url));
}

/** All the proposals for some segments. Pass a worker to keep its model loaded for the next. */
export async function detectOnce(
  segments: readonly Segment[],
  settings: DetectSettings,
  given?: Worker,
): Promise<DetectReply> {
  const worker = given ?? startDetectWorker();
  try {
    return await new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<DetectReply>) => data.done && resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message || 'The worker did not start.'));
      worker.postMessage({ id: 0, segments, settings } satisfies DetectRequest);
    });
  } finally {
    if (!given) worker.terminate();
  }
}
