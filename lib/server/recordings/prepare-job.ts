import path from 'node:path';
import { computePeaks } from '@/lib/audio/io/peaks';
import { aboutFile } from '@/lib/model/errors';
import { makePlayableCopy } from '@/lib/video/io/playable-copy';
import { awaitedJob, UNDER_WAY } from '../queue/awaited-job';
import { matchSounds } from './match';
import { finishReplacing } from './remove';

/** Roughly the share of the time that the waveform takes beside a playable copy. */
const PEAKS_SHARE = 0.1;

/**
 * Makes a recording's waveform and, if browsers cannot play the original, a copy that they can.
 * Then places it against the document's other recordings.
 */
export const prepareTrack = awaitedJob('prepare', {
  stateOf: ({ db }, id) => db.track.findUnique({ where: { id } }),

  async record({ db }, id, { step, ...data }) {
    return (await db.track.updateMany({ where: { id, ...UNDER_WAY }, data })).count > 0;
  },

  async run(stores, id, { signal, onProgress }) {
    const { db, storage } = stores;
    const track = await db.track.findUniqueOrThrow({ where: { id } });
    const original = storage.trackFile(track, 'original');
    const share = track.mimeType ? 1 : PEAKS_SHARE;
    await storage.files.fetch(original, signal);
    await aboutFile(track.fileName, async () => {
      const peaks = await computePeaks(original, {
        signal,
        onProgress: (done) => onProgress(done * share),
      });
      await storage.files.write(storage.trackFile(track, 'peaks'), peaks);
      if (track.mimeType) return;
      await storage.withWorkFolder(async (folder) => {
        const copy = path.join(folder, 'playable.mp4');
        await makePlayableCopy(original, copy, {
          signal,
          onProgress: (done) => onProgress(share + done * (1 - share)),
        });
        await storage.files.moveIn(copy, storage.trackFile(track, 'playable.mp4'));
      });
    });
    await matchSounds(stores, track.documentId);
    await finishReplacing(stores, track);
  },
});
