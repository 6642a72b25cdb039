import { z } from 'zod';
import { timedWords } from '@/lib/formats/outputs/timed-words';
import { writeWordTier } from '@/lib/formats/outputs/word-tier';
import { WORD_TIER_FILES, WORD_TIER_FORMATS } from '@/lib/model/media-choice';
import type { Alignment } from '@/lib/model/word-times';
import { splitExtension } from '@/lib/pseudonyms/file-names';
import { type Call, noContent, type Route, route } from '../api/route';
import type { TrackWithAlignment } from '../content';
import { HttpError } from '../http/errors';
import { attachment } from '../http/replies';
import { hasSpokenText, requestAlignment } from './aligning';
import { wordTimesView } from './views';
import { readAlignment } from './word-times';

const WORD_TIER_TYPE = 'text/plain';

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
    handle: async (call) => {
      const track = await trackIn(call);
      const alignment = await wordTimesOf(call, track);
      // The ETag tells a device whether its offline copy has the latest word times.
      return Response.json(alignment, { headers: { ETag: `"${track.alignment!.stamp}"` } });
    },
  }),
  route({
    method: 'GET',
    path: '/tracks/:trackId/word-tier',
    access: 'document.read',
    summary: 'Download the original words with their times',
    description: 'Nothing in it is hidden. An export or a release has the pseudonymised words.',
    query: z.object({ format: z.enum(WORD_TIER_FORMATS).default('textgrid') }),
    response: { files: [WORD_TIER_TYPE] },
    handle: async (call) => {
      const { format } = call.query;
      const track = await trackIn(call);
      const { fits, words } = await wordTimesOf(call, track);
      if (!fits)
        throw new HttpError(409, 'no-fit', `The transcript does not belong to ${track.fileName}.`);
      const timed = timedWords(await call.storage.readContent(track.documentId), [], words);
      return attachment(
        writeWordTier(format, timed, track.duration),
        `${WORD_TIER_TYPE}; charset=utf-8`,
        `RESTRICTED ${splitExtension(track.fileName).stem}.words${WORD_TIER_FILES[format].extension}`,
      );
    },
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
