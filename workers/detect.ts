import { loadAsset } from '@/components/api/load-asset';
import { createDetector } from '@/lib/detect';
import type { DetectReply, DetectRequest } from '@/lib/detect/messages';
import { messageOf } from '@/lib/model/errors';
import type { Proposal } from '@/lib/model/mention';

/** Each reply makes the page render, so after the first ones they are gathered. */
const REPLY_MILLISECONDS = 500;
/** The visible page may lie across two pieces. */
const URGENT_PIECES = 2;

async function answer(request: DetectRequest, signal: AbortSignal): Promise<void> {
  const { id, settings, segments, firstSegmentId } = request;
  const detector = await createDetector(settings, loadAsset);
  const { failures } = detector;
  const notices = detector.notices.filter((notice) => !failures.includes(notice));
  const error = failures.join(' ') || undefined;
  const reply = (proposals: Proposal[], done: boolean): void =>
    postMessage({ id, proposals, done, notices, error } satisfies DetectReply);

  const unsent: Proposal[][] = [];
  let pieces = 0;
  let lastReply = 0;
  function onPiece(proposals: Proposal[]): void {
    unsent.push(proposals);
    if (++pieces > URGENT_PIECES && performance.now() - lastReply < REPLY_MILLISECONDS) return;
    reply(unsent.splice(0).flat(), false);
    lastReply = performance.now();
  }
  reply(await detector.detect(segments, { firstSegmentId, onPiece, signal }), true);
}

let running: AbortController | undefined;

addEventListener('message', ({ data }: MessageEvent<DetectRequest>) => {
  running?.abort();
  const { signal } = (running = new AbortController());
  answer(data, signal).catch((error: unknown) => {
    if (signal.aborted) return;
    const failure = { id: data.id, proposals: [], done: true, notices: [] };
    postMessage({ ...failure, error: messageOf(error) } satisfies DetectReply);
  });
});
