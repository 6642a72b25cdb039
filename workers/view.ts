import { loadAsset } from '@/components/api/load-asset';
import { ViewComputer } from '@/components/view/compute';
import type { ViewReply, ViewRequest } from '@/components/view/messages';
import { messageOf } from '@/lib/model/errors';

const computer = new ViewComputer(loadAsset);

addEventListener('message', ({ data }: MessageEvent<ViewRequest>) => {
  void computer
    .answer(data)
    .catch((error: unknown): ViewReply => ({ error: messageOf(error) }))
    .then((reply) => postMessage(reply));
});
