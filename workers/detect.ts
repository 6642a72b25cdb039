import { createDetector } from '@/lib/detect';
import type { DetectReply, DetectRequest } from '@/lib/detect/messages';
import { messageOf } from '@/lib/model/errors';

async function loadAsset(path: string): Promise<Uint8Array> {
  const response = await fetch(`${location.origin}/${path}`);
  if (!response.ok) throw new Error(`${path} could not be loaded (status ${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}

async function answer({ settings, segments }: DetectRequest): Promise<DetectReply> {
  try {
    const detector = await createDetector(settings, loadAsset);
    return { proposals: await detector.detect(segments), notices: detector.notices };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<DetectRequest>) => {
  void answer(data).then((reply) => postMessage(reply));
});
