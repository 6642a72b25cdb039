import fs from 'node:fs/promises';
import path from 'node:path';
import { keyfileRows } from '@/lib/pseudonyms/keyfile';
import { namedDocuments, renderArchive } from '@/lib/release/archive';
import { freezeExport } from '../frozen-export';
import type { Job } from './job';

/** Renders chosen documents into one zip, and lists what a manager should know before sharing it. */
export const exportDocuments: Job = {
  async record({ db }, id, data) {
    return (await db.export.updateMany({ where: { id }, data })).count > 0;
  },

  async run(stores, id, control) {
    const { db, storage } = stores;
    const { project, documentIds, withVrt } = await db.export.findUniqueOrThrow({
      where: { id },
      include: { project: true },
    });
    const { documents, warnings } = await freezeExport(stores, project, documentIds, control);
    const rows = keyfileRows(
      namedDocuments(documents).map((each) => ({
        ...each,
        spans: each.plan.spans,
        releasedAs: each.sourceName,
      })),
    );

    await storage.withWorkFolder(async (folder) => {
      const zip = path.join(folder, 'export.zip');
      const notices = [
        ...warnings,
        ...(await renderArchive(documents, zip, { ...control, withVrt })),
      ];
      const { size } = await fs.stat(zip);
      // The row stays locked until the files are in place, so a deletion cannot miss them.
      await db.$transaction(async (tx) => {
        await tx.export.update({ where: { id }, data: { notices, bytes: size } });
        await fs.writeFile(storage.keyfile(id), JSON.stringify({ version: 1, rows }), {
          flush: true,
        });
        await fs.rename(zip, storage.exportFile(id));
      });
    });
  },
};
