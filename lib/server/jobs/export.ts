import fs from 'node:fs/promises';
import path from 'node:path';
import { createDetector } from '@/lib/detect';
import { afterRejections } from '@/lib/detect/team';
import { NO_TRANSCRIPT } from '@/lib/model/api';
import { InputError } from '@/lib/model/errors';
import { numberedEdits } from '@/lib/pseudonyms/labels';
import { renderArchive } from '@/lib/release/archive';
import type { ReleaseDocument } from '@/lib/release/document';
import { warningsFor } from '@/lib/release/warnings';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { detectSettingsOf, teamNamesOf, withAnalyses } from '../detection';
import { freezeLabels, planProject, replacementsOf } from '../project-plan';
import type { Stores } from '../services';
import type { Job, JobControl } from './job';

/** Freezes the plan: what is decided from here on is not in this export. */
async function gather(
  stores: Stores,
  projectId: string,
  documentIds: readonly string[],
): Promise<ReleaseDocument[]> {
  const { db, storage } = stores;
  const planned = (await planProject(stores, projectId)).filter(({ document }) =>
    documentIds.includes(document.id),
  );
  if (planned.length < documentIds.length) {
    throw new InputError('One of the documents has been deleted. Start a new export.');
  }
  const labels = await freezeLabels(
    db,
    projectId,
    planned.flatMap(({ plan }) => plan.spans),
  );
  const replacements = await replacementsOf(db, projectId);
  return planned.map(({ document: { id, fileName, format, encoding, tracks }, ...decided }) => ({
    ...decided,
    fileName,
    source:
      format === NO_TRANSCRIPT
        ? undefined
        : { path: storage.sourceFile(id), encoding: encoding ?? undefined },
    edits: numberedEdits(decided.plan.spans, labels, replacements),
    tracks: tracks.map((track) => ({ ...track, path: storage.trackFile(track, 'original') })),
  }));
}

/** Looks for names as the workspace does, since a document may never have been opened. */
async function warningsOf(
  stores: Stores,
  projectId: string,
  documents: readonly ReleaseDocument[],
  { signal, onProgress }: JobControl,
): Promise<string[]> {
  const settings = await detectSettingsOf(stores.db, projectId);
  const team = await teamNamesOf(stores, projectId);
  const warnings = new Set<string>();
  for (const document of documents) {
    const { content, fileName } = document;
    onProgress(0, `Looking for undecided names in ${fileName}`);
    const detector = await createDetector(
      await withAnalyses(settings, async () => content),
      loadAssetFromDisk,
    );
    const found = await detector.detect(content.segments, { signal });
    const proposals = afterRejections(content, found, team, settings.eagerness);
    for (const each of [...detector.failures, ...warningsFor(document, proposals, team.hidden)])
      warnings.add(each);
  }
  return [...warnings];
}

/** Renders chosen documents into one zip, and lists what a manager should know before sharing it. */
export const exportDocuments: Job = {
  async record({ db }, id, data) {
    return (await db.export.updateMany({ where: { id }, data })).count > 0;
  },

  async run(stores, id, control) {
    const { db, storage } = stores;
    const { projectId, documentIds, withVrt } = await db.export.findUniqueOrThrow({
      where: { id },
    });
    control.onProgress(0, 'Reading the decisions');
    const documents = await gather(stores, projectId, documentIds);
    const notices = await warningsOf(stores, projectId, documents, control);

    await storage.withWorkFolder(async (folder) => {
      const zip = path.join(folder, 'export.zip');
      notices.push(...(await renderArchive(documents, zip, { ...control, withVrt })));
      const { size } = await fs.stat(zip);
      // The row stays locked until the file is in place, so a deletion cannot miss the file.
      await db.$transaction(async (tx) => {
        await tx.export.update({ where: { id }, data: { notices, bytes: size } });
        await fs.rename(zip, storage.exportFile(id));
      });
    });
  },
};
