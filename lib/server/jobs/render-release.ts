import { FINDING_KINDS, type FindingKind, releaseOptionsSchema } from '@/lib/model/release';
import { manifestOf, sha256 } from '@/lib/release/bag';
import { processFindings } from '@/lib/release/check/process';
import { partOf } from '@/lib/release/track-files';
import { doubtsIn } from '@/lib/release/warnings';
import { undecidedIn } from '../freeze';
import { ReleaseFolder } from '../releases/folder';
import { freezeCandidate, unlessDeleted } from '../releases/freeze-candidate';
import { renderCandidate } from '../releases/render';
import { readTimed } from '../releases/timing';
import type { Stores } from '../services';
import { type Job, type JobControl, unfinished } from './job';
import { chunkCacheOf } from './render-chunks';

const SEARCH_SHARE = 0.1;

async function render(stores: Stores, id: string, control: JobControl): Promise<void> {
  const { db, storage } = stores;
  const { projectId, access, options, createdAt } = await db.release.findUniqueOrThrow({
    where: { id },
  });
  const folder = new ReleaseFolder(storage, id);
  control.onProgress(0, 'Reading the decisions');
  await freezeCandidate(stores, id, control.signal);
  const frozen = await readTimed(stores, folder, control);
  await storage.fetchOriginals(frozen.documents, control.signal);
  const open = await undecidedIn(stores, frozen, partOf(control, 0, SEARCH_SHARE));
  const reviewed = await db.release.findMany({
    where: { projectId, reviewSince: { not: null } },
    orderBy: { number: 'desc' },
  });
  const { scheme, settings } = frozen;
  const { payload, notices, ...rendered } = await renderCandidate(
    folder,
    frozen,
    {
      ...releaseOptionsSchema.parse(options),
      access,
      scheme,
      language: settings.language,
      year: createdAt.getUTCFullYear(),
    },
    (documentId) => {
      const earlier = reviewed.find(({ documentIds }) => documentIds.includes(documentId));
      return earlier && new ReleaseFolder(storage, earlier.id);
    },
    { ...partOf(control, SEARCH_SHARE, 1), cacheOf: (track) => chunkCacheOf(stores, track) },
  );
  await folder.keep(payload);
  const findings = [
    ...rendered.findings,
    ...frozen.documents.flatMap((document, at) =>
      processFindings(document, open[at]!, frozen.expected[at]!),
    ),
  ];
  await folder.write('restricted/check.json', {
    findings,
    notices: [...frozen.documents.flatMap(doubtsIn), ...notices],
  });
  await folder.write('package.json', {
    payload,
    documents: frozen.documents.map((each) => ({ id: each.id, name: each.name })),
    checked: Object.keys(FINDING_KINDS) as FindingKind[],
  });

  // What was waived in the last candidate stays waived where it is found again, unchanged.
  const last = await db.release.findFirst({
    where: { projectId, id: { not: id }, status: 'done' },
    orderBy: { number: 'desc' },
    include: { waivers: true },
  });
  await db.release.update({
    where: { id },
    data: {
      hash: sha256(manifestOf(payload)),
      bytes: payload.reduce((sum, { size }) => sum + size, 0),
      waivers: {
        createMany: {
          data: (last?.waivers ?? []).map(({ releaseId, ...waiver }) => waiver),
          skipDuplicates: true,
        },
      },
    },
  });
}

/** Renders and checks a candidate. After a crash it keeps the recordings that were finished. */
export const renderRelease: Job = {
  async record({ db }, id, data) {
    return (await db.release.updateMany({ where: unfinished(id), data })).count > 0;
  },

  run: (stores, id, control) => unlessDeleted(stores, id, () => render(stores, id, control)),
};
