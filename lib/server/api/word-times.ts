import type { Alignment } from '@/lib/model/word-times';
import type { TrackWithAlignment } from '../documents';
import { HttpError } from '../http/errors';
import { hasSpokenText, requestAlignment } from '../recordings/aligning';
import { readAlignment } from '../recordings/word-times';
import { type Call, noContent, type Route, route } from './route';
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
  route({
    method: 'POST',
    path: '/tracks/:trackId/word-times',
    access: 'document.add',
    summary: 'Align a recording with its transcript',
    description:
      'A new recording is aligned by itself. The track’s `alignment` shows the progress, and the last word times hold until it is done.',
    handle: async (call) => {
      const { id, documentId, fileName, hasSound } = await trackIn(call);
      if (!hasSound) throw new HttpError(409, 'no-sound', `${fileName} has no sound.`);
      if (!hasSpokenText(await call.storage.readContent(documentId)))
        throw new HttpError(409, 'no-transcript', 'This document has no spoken text to align.');
      await call.db.$transaction((tx) => requestAlignment(tx, id));
      return noContent();
    },
  }),
];
