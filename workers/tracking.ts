// Runs one search. MediaPipe loads its parts with `importScripts`, so this is built as a classic
// worker of its own: see scripts/worker-files.js.
import { framesOf } from '@/components/video/tracking/frames';
import { loadModel } from '@/components/video/tracking/models';
import { messageOf } from '@/lib/model/errors';
import type { TrackingReply, TrackingRequest } from '@/lib/video/tracking/search';

const reply = (message: TrackingReply): void => postMessage(message);
const fail = (error: unknown): void => reply({ error: messageOf(error) });

async function search(request: TrackingRequest): Promise<void> {
  const { crop } = request;
  const find = await loadModel(request);
  for await (const { time, picture } of framesOf(request)) {
    const found = (await find(picture)).map(({ x, y, width, height, side }) => ({
      x: crop.x + x * crop.width,
      y: crop.y + y * crop.height,
      width: width * crop.width,
      height: height * crop.height,
      side,
    }));
    reply({ sighting: { time, found } });
  }
  reply({ done: true });
}

addEventListener('message', ({ data }: MessageEvent<TrackingRequest>) => {
  search(data).catch(fail);
});
// MediaPipe does not pass on a download that failed, and would wait for it for ever.
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  fail(event.reason);
});
