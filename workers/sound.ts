import { answer } from '@/components/sound/compute';
import type { SoundReply, SoundRequest } from '@/components/sound/messages';
import { messageOf } from '@/lib/model/errors';

addEventListener('message', ({ data }: MessageEvent<SoundRequest>) => {
  const { id } = data;
  answer(data).then(
    (result) => postMessage({ id, result } satisfies SoundReply),
    (error: unknown) => postMessage({ id, error: messageOf(error) } satisfies SoundReply),
  );
});
