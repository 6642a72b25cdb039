import type { QueueReply, QueueRequest } from '@/components/adjudication/use-queue';
import { disagreementsOf } from '@/lib/adjudication/disagreements';
import { messageOf } from '@/lib/model/errors';
import type { Content } from '@/lib/model/segment';

/**
 * The page sends the text only when it changes, so that what is cached about it lasts from one
 * request to the next.
 */
let content: Content;

addEventListener('message', ({ data }: MessageEvent<QueueRequest>) => {
  content = data.content ?? content;
  try {
    postMessage({ items: disagreementsOf({ ...data, content }) } satisfies QueueReply);
  } catch (error) {
    postMessage({ items: [], error: messageOf(error) } satisfies QueueReply);
  }
});
