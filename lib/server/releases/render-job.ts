import {
  type Finding,
  FINDING_KINDS,
  type FindingKind,
  releaseOptionsSchema,
} from '@/lib/model/release';
import { sum } from '@/lib/model/sum';
import { manifestOf, sha256 } from '@/lib/release/bag';
import { processFindings } from '@/lib/release/check/process';
import { eachWithProgress, partOf } from '@/lib/release/progress';
import { doubtsIn } from '@/lib/release/warnings';
import { type Job, type JobControl, unlessDone } from '../queue/job';
import { noteUrgentWork } from '../queue/urgent-work';
import { chunkCacheOf } from '../recordings';
import { nameSearchesOf, undecidedFinder } from '../resolver';
import type { Stores } from '../storage/stores';
import { ReleaseFolder } from './folder';
import { CandidateRenderer } from './render';
import { snapshotCandidate, unlessDeleted } from './snapshot';
import { snapshotWithTimes } from './timing';

const DOCUMENTS_SHARE = 0.95;

/** For each document, the folder of the last candidate in which reviewers had it. */
async function lastReviewed(
  { db, storage }: Stores,
  projectId: string,
): Promise<Map<string, ReleaseFolder>> {
  const reviewed = await db.release.findMany({
    where: { projectId, reviewSince: { not: null } },
    orderBy: { number: 'asc' },
  });
  return new Map(
    reviewed.flatMap(({ id, documentIds }) => {
      const folder = new ReleaseFolder(storage, id);
      return documentIds.map((documentId) => [documentId, folder] as const);
    }),
  );
}

async function render(stores: Stores, id: string, control: JobControl): Promise<void> {
  const { db, storage } = stores;
  const { projectId, access, options, createdAt } = await db.release.findUniqueOrThrow({
    where: { id },
  });
  const folder = new ReleaseFolder(storage, id);
  control.onProgress(0, 'Reading the decisions');
  await snapshotCandidate(stores, id, control.signal);
  const snapshot = await snapshotWithTimes(stores, folder, control);
  const { scheme, settings, names } = snapshot;
  const searches = await nameSearchesOf(stores, projectId, settings.language);
  const search = searches.searchFor(await searches.formsOf(names));
  const renderer = await CandidateRenderer.begin(
    folder,
    {
      ...releaseOptionsSchema.parse(options),
      access,
      scheme,
      language: settings.language,
      year: createdAt.getUTCFullYear(),
    },
    search,
  );
  const undecidedIn = await undecidedFinder(stores, snapshot, control.signal);
  const reviewed = await lastReviewed(stores, projectId);
  const documents: { id: string; name: string }[] = [];
  const ofProcess: Finding[] = [];
  const doubts: string[] = [];
  const steps = eachWithProgress(snapshot.documents, partOf(control, 0, DOCUMENTS_SHARE));
  for await (const [document, step] of steps) {
    noteUrgentWork();
    step.onProgress(0, `Writing and checking ${document.fileName}`);
    await storage.fetchOriginals([document], control.signal);
    ofProcess.push(...processFindings(document, await undecidedIn(document), document.expected));
    doubts.push(...doubtsIn(document));
    documents.push({ id: document.id, name: document.name });
    await renderer.add(document, reviewed.get(document.id), {
      ...step,
      cacheOf: (track) => chunkCacheOf(stores, track),
    });
  }
  control.onProgress(DOCUMENTS_SHARE, 'Writing and checking the reports');
  const payload = await renderer.finish();
  await folder.keep(payload);
  await folder.write('restricted/check.json', {
    findings: [...renderer.findings, ...ofProcess],
    notices: [...doubts, ...renderer.notices],
  });
  await folder.write('package.json', {
    payload,
    documents,
    checked: Object.keys(FINDING_KINDS) as FindingKind[],
  });

  // What was waived in the last candidate stays waived where it is found again, unchanged.
  const last = await db.release.findFirst({
    where: { projectId, id: { not: id }, status: 'done' },
    orderBy: { number: 'desc' },
    include: { waivers: true },
  });
  const carried = [];
  // A reason may name someone who has been hidden since it was given.
  for (const { releaseId, ...waiver } of last?.waivers ?? [])
    if ((await search(waiver.reason)).length === 0) carried.push(waiver);
  await db.release.update({
    where: { id },
    data: {
      hash: sha256(manifestOf(payload)),
      bytes: sum(payload, ({ size }) => size),
      waivers: { createMany: { data: carried, skipDuplicates: true } },
    },
  });
}

/** Renders and checks a candidate. After a crash it keeps the recordings that were finished. */
export const renderRelease: Job = {
  async record({ db }, id, data) {
    return (await db.release.updateMany({ where: unlessDone(id), data })).count > 0;
  },

  run: (stores, id, control) => unlessDeleted(stores, id, () => render(stores, id, control)),
};
