import fs from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '@/lib/model/errors';
import { mediaChoiceSchema, needsTimes } from '@/lib/model/media-choice';
import { renderArchive } from '@/lib/release/archive';
import { keyfileOf, type NamedDocument } from '@/lib/release/document';
import { warningsFor } from '@/lib/release/warnings';
import { type Job, unlessDone } from '../queue/job';
import { noteUrgentWork } from '../queue/urgent-work';
import { awaitRecordings, chunkCacheOf } from '../recordings';
import { type ProjectSnapshot, takeSnapshot, undecidedFinder } from '../resolver';
import { removeDeletedFiles } from '../storage/removal';
import { writeStoredKeyfile } from './stored-keyfile';

/** Renders chosen documents into one zip, and lists what a manager should know before sharing it. */
export const exportDocuments: Job = {
  async record({ db }, id, data) {
    return (await db.export.updateMany({ where: unlessDone(id), data })).count > 0;
  },

  async run(stores, id, control) {
    const { db, storage } = stores;
    const { project, documentIds, withVrt, ...row } = await db.export.findUniqueOrThrow({
      where: { id },
      include: { project: true },
    });
    const media = mediaChoiceSchema.parse(row.media);
    let snapshot: ProjectSnapshot;
    // This repeats if a recording was added between the wait and the snapshot.
    do {
      if (needsTimes(media)) await awaitRecordings(stores, documentIds, control);
      control.onProgress(0, 'Reading the decisions');
      snapshot = await takeSnapshot(stores, project, documentIds, media);
    } while (snapshot.untimedIds?.length);
    const { documents } = snapshot;
    const undecidedIn = await undecidedFinder(stores, snapshot, control.signal);
    const warnings = new Set<string>();
    let canDetect = true;
    function giveUpDetecting(error: unknown): [] {
      if (!(error instanceof InputError)) throw error;
      warnings.add(error.message);
      canDetect = false;
      return [];
    }
    async function prepare(document: NamedDocument): Promise<void> {
      noteUrgentWork();
      await storage.fetchOriginals([document], control.signal);
      const open = canDetect ? await undecidedIn(document).catch(giveUpDetecting) : [];
      for (const warning of warningsFor(document, open)) warnings.add(warning);
    }

    await storage.withWorkFolder(async (folder) => {
      const zip = path.join(folder, 'export.zip');
      const written = await renderArchive(documents, zip, {
        ...{ ...control, withVrt, media, prepare },
        cacheOf: (track) => chunkCacheOf(stores, track),
      });
      const notices = [...warnings, ...written];
      const { size } = await fs.stat(zip);
      const keyfile = path.join(folder, 'keyfile');
      await writeStoredKeyfile(keyfile, keyfileOf(documents));
      await storage.files.moveIn(keyfile, storage.keyfile(id));
      await storage.files.moveIn(zip, storage.exportFile(id));
      const { count } = await db.export.updateMany({
        where: { id },
        data: { notices, bytes: size },
      });
      // The export was deleted while its files were being stored.
      if (count === 0) await removeDeletedFiles(stores);
    });
  },
};
