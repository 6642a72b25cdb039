import fs from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '@/lib/model/errors';
import { mediaChoiceSchema, needsTimes } from '@/lib/model/media-choice';
import { keyfileRows } from '@/lib/pseudonyms/keyfile';
import { renderArchive } from '@/lib/release/archive';
import { keyed } from '@/lib/release/document';
import { partOf } from '@/lib/release/track-files';
import { warningsFor } from '@/lib/release/warnings';
import { freeze, type Frozen, undecidedIn } from '../freeze';
import { removeDeletedFiles } from '../storage/tidy';
import { awaitRecordings } from './await-recordings';
import { type Job, unfinished } from './job';
import { chunkCacheOf } from './render-chunks';

/** Renders chosen documents into one zip, and lists what a manager should know before sharing it. */
export const exportDocuments: Job = {
  async record({ db }, id, data) {
    return (await db.export.updateMany({ where: unfinished(id), data })).count > 0;
  },

  async run(stores, id, control) {
    const { db, storage } = stores;
    const { project, documentIds, withVrt, ...row } = await db.export.findUniqueOrThrow({
      where: { id },
      include: { project: true },
    });
    const media = mediaChoiceSchema.parse(row.media);
    let frozen: Frozen;
    // A recording may be added between the two steps.
    do {
      if (needsTimes(media)) await awaitRecordings(stores, documentIds, control);
      control.onProgress(0, 'Reading the decisions');
      frozen = await freeze(stores, project, documentIds, media);
    } while (frozen.untimedIds?.length);
    const { documents } = frozen;
    await storage.fetchOriginals(documents, control.signal);
    const warnings: string[] = [];
    const open = await undecidedIn(stores, frozen, partOf(control, 0, 0)).catch(
      (error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        warnings.push(error.message);
        return [];
      },
    );
    warnings.push(...documents.flatMap((each, at) => warningsFor(each, open[at] ?? [])));
    const rows = keyfileRows(documents.map((each) => keyed(each)));

    await storage.withWorkFolder(async (folder) => {
      const zip = path.join(folder, 'export.zip');
      const notices = [
        ...new Set(warnings),
        ...(await renderArchive(documents, zip, {
          ...control,
          withVrt,
          media,
          cacheOf: (track) => chunkCacheOf(stores, track),
        })),
      ];
      const { size } = await fs.stat(zip);
      await storage.files.write(storage.keyfile(id), JSON.stringify({ version: 1, rows }));
      await storage.files.moveIn(zip, storage.exportFile(id));
      const { count } = await db.export.updateMany({
        where: { id },
        data: { notices, bytes: size },
      });
      // It was deleted while its files were on their way.
      if (count === 0) await removeDeletedFiles(stores);
    });
  },
};
