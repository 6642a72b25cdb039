import type { QueueReply, QueueRequest } from '@/components/adjudication/use-queue';
import { disagreementsOf } from '@/lib/adjudication/disagreements';
import { messageOf } from '@/lib/model/errors';
import type { Content } from '@/lib/model/segment';

/** It is sent once, and what is known of it is kept from one request to the next. */
let content: Content;

addEventListener('message', ({ data }: MessageEvent<QueueRequest>) => {
  content = data.content ?? content;
  try {
    postMessage({ items: disagreementsOf({ ...data, content }) } satisfies QueueReply);
  } catch (error) {
    postMessage({ items: [], error: messageOf(error) } satisfies QueueReply);
  }
});
