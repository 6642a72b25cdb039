// A candidate's snapshot can be taken while a recording is still being aligned. Its decisions are
// fixed then, and its times once the recording is ready.
import { InputError } from '@/lib/model/errors';
import { pause } from '@/lib/model/pause';
import { planMedia } from '@/lib/plan';
import { effectiveDecisions } from '@/lib/plan/effective-decisions';
import type { NamedDocument } from '@/lib/release/document';
import type { Control } from '@/lib/release/progress';
import { documentById, type DocumentWithTracks } from '../content';
import { alignedRecordings, awaitRecordings } from '../recordings';
import type { ProjectSnapshot } from '../resolver';
import type { Stores } from '../storage/stores';
import type { LateTiming, ReleaseFolder } from './folder';

/** The recordings in a document's snapshot, with the offsets and word times that they have now. */
export async function recordingsNow(
  stores: Stores,
  row: DocumentWithTracks,
  { recordings }: NamedDocument,
): Promise<LateTiming['recordings']> {
  const now = await alignedRecordings(stores, row);
  return recordings?.map((old) => now.find(({ id }) => id === old.id) ?? old) ?? now;
}

async function timingOf(
  stores: Stores,
  { scheme, settings }: ProjectSnapshot,
  document: NamedDocument,
): Promise<LateTiming> {
  const row = await documentById(stores.db, document.id);
  const recordings = await recordingsNow(stores, row, document);
  const { spans } = document.plan;
  const effective = effectiveDecisions(document.layers, document.rulings);
  const context = { scheme, signs: settings.signs };
  return {
    recordings,
    plan: { spans, ...planMedia({ ...document, recordings }, spans, effective, context) },
  };
}

async function checkPresent({ db }: Stores, { tracks }: NamedDocument): Promise<void> {
  for (const { id, fileName } of tracks) {
    if ((await db.track.count({ where: { id } })) === 0)
      throw new InputError(`${fileName} has been removed since. Make a new candidate.`);
  }
}

/**
 * Reads a candidate's snapshot, after waiting for any word times and offsets that were still to
 * come.
 */
export async function snapshotWithTimes(
  stores: Stores,
  folder: ReleaseFolder,
  control: Control,
): ReturnType<ReleaseFolder['readSnapshot']> {
  const snapshot = await folder.readSnapshot();
  const { untimedIds = [] } = snapshot;
  await awaitRecordings(stores, untimedIds, control);
  for (const document of snapshot.documents) {
    await pause();
    await checkPresent(stores, document);
    if (!untimedIds.includes(document.id)) continue;
    const timing = await timingOf(stores, snapshot, document);
    await folder.write(`restricted/timings/${document.id}.json`, timing);
  }
  return untimedIds.length > 0 ? folder.readSnapshot() : snapshot;
}
