import type { Alignment } from '@/lib/model/word-times';
import type { TrackWithAlignment } from '../documents';
import { HttpError } from '../http/errors';
import { readAlignment } from '../recordings/word-times';
import { type Call, type Route, route } from './route';
import { wordTimesView } from './views/documents';

function trackIn({ db, param }: Call): Promise<TrackWithAlignment> {
  return db.track.findUniqueOrThrow({
    where: { id: param('trackId') },
    include: { alignment: true },
  });
}

async function wordTimesOf(call: Call, track: TrackWithAlignment): Promise<Alignment> {
  const alignment = await readAlignment(call, track);
  if (alignment) return alignment;
  const why = track.alignment?.error ?? 'This recording has not been aligned yet.';
  throw new HttpError(409, 'not-ready', why);
}

export const wordTimeRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/tracks/:trackId/word-times',
    access: 'document.read',
    summary: 'Read when each word is spoken in a recording',
    response: { json: wordTimesView },
    handle: async (call) => Response.json(await wordTimesOf(call, await trackIn(call))),
  }),
];
