import { loadAsset } from '@/components/api/load-asset';
import { createDetector } from '@/lib/detect';
import type { DetectReply, DetectRequest } from '@/lib/detect/messages';
import { messageOf } from '@/lib/model/errors';
import type { Proposal } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';

/** Proposals are sent at most this often, since each reply makes the page render. */
const REPLY_MILLISECONDS = 1000;
/** The size of the first page: about as much as may be on the screen. */
const PAGE_SEGMENTS = 40;
const PAGE_CHARACTERS = 4000;

function firstPageOf({ segments, firstSegmentId }: DetectRequest): Segment[] {
  const at = segments.findIndex(({ id }) => id === firstSegmentId);
  const start = Math.max(0, at - PAGE_SEGMENTS / 4);
  let characters = 0;
  return segments
    .slice(start, start + PAGE_SEGMENTS)
    .filter(
      ({ text }, index) => (characters += text.length) < PAGE_CHARACTERS || start + index === at,
    );
}

async function answer(request: DetectRequest, signal: AbortSignal): Promise<void> {
  const { id, settings, segments, firstSegmentId } = request;
  const detector = await createDetector(settings, loadAsset);
  const { failures } = detector;
  const notices = detector.notices.filter((notice) => !failures.includes(notice));
  const error = failures.join(' ') || undefined;
  const reply = (proposals: Proposal[], done: boolean): void =>
    postMessage({ id, proposals, done, notices, error } satisfies DetectReply);

  // Some recognisers read all of the document before they say anything, so the page goes first alone.
  const page = firstPageOf(request);
  if (page.length < segments.length) reply(await detector.detect(page, { signal }), false);
  const shown = new Set(page.map((segment) => segment.id));

  const unsent: Proposal[][] = [];
  let lastReply = performance.now();
  function onPiece(proposals: Proposal[]): void {
    unsent.push(proposals.filter(({ segmentId }) => !shown.has(segmentId)));
    if (performance.now() - lastReply < REPLY_MILLISECONDS) return;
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
