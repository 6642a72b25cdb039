import { alignFile } from '@/lib/align/io/align-file';
import { aboutFile } from '@/lib/model/errors';
import { documentById } from '../content';
import { decidedDocument } from '../decisions';
import { awaitedJob, UNDER_WAY } from '../queue/awaited-job';
import { storeAlignment } from './word-times';

/** Finds when each word of a document's transcript, as it is corrected now, is spoken in a recording. */
export const alignTrack = awaitedJob('align', {
  stateOf: ({ db }, trackId) => db.trackAlignment.findUnique({ where: { trackId } }),

  async record({ db }, trackId, { step, ...data }) {
    // `storeAlignment` sets the status to done. If the row is under way after that, someone has
    // asked for a new alignment, which must not be marked done.
    if (data.status === 'done') return false;
    const where = { trackId, ...UNDER_WAY };
    return (await db.trackAlignment.updateMany({ where, data })).count > 0;
  },

  async run(stores, id, control) {
    const { db, storage } = stores;
    const track = await db.track.findUniqueOrThrow({ where: { id } });
    const document = await documentById(db, track.documentId);
    const { language } = await db.project.findUniqueOrThrow({ where: { id: document.projectId } });
    const { content } = await decidedDocument(stores, document);
    const original = storage.trackFile(track, 'original');
    await storage.files.fetch(original, control.signal);
    const alignment = await aboutFile(track.fileName, () =>
      alignFile(content, original, { ...control, language }),
    );
    await storeAlignment(stores, track, alignment);
  },
});
