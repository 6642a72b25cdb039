// A candidate can be frozen while a recording is still being aligned. Its decisions are fixed then,
// and its times once the recording is ready.
import { InputError } from '@/lib/model/errors';
import { planMedia } from '@/lib/plan';
import { standingDecisions } from '@/lib/plan/standing';
import type { NamedDocument } from '@/lib/release/document';
import type { Control } from '@/lib/release/track-files';
import { documentById } from '../documents';
import type { Frozen } from '../freeze';
import { awaitRecordings } from '../jobs/await-recordings';
import { alignedRecordings } from '../recordings/word-times';
import type { Stores } from '../services';
import type { ReleaseFolder, Timing } from './folder';

async function timingOf(
  stores: Stores,
  { scheme, settings }: Frozen,
  document: NamedDocument,
): Promise<Timing> {
  const now = await alignedRecordings(stores, await documentById(stores.db, document.id));
  const recordings = document.recordings!.map((old) => now.find(({ id }) => id === old.id) ?? old);
  const { spans } = document.plan;
  const standing = standingDecisions(document.layers, document.rulings);
  const context = { scheme, signs: settings.signs };
  return {
    recordings,
    plan: { spans, ...planMedia({ ...document, recordings }, spans, standing, context) },
  };
}

async function checkPresent({ db }: Stores, { documents }: Frozen): Promise<void> {
  for (const { id, fileName } of documents.flatMap(({ tracks }) => tracks)) {
    if ((await db.track.count({ where: { id } })) === 0)
      throw new InputError(`${fileName} has been removed since. Make a new candidate.`);
  }
}

/** What was frozen, with the word times and offsets that were still to come. */
export async function readTimed(
  stores: Stores,
  folder: ReleaseFolder,
  control: Control,
): ReturnType<ReleaseFolder['readFrozen']> {
  const frozen = await folder.readFrozen();
  const untimed = frozen.documents.filter(({ id }) => frozen.untimedIds?.includes(id));
  await awaitRecordings(stores, frozen.untimedIds ?? [], control);
  await checkPresent(stores, frozen);
  for (const document of untimed) {
    const timing = await timingOf(stores, frozen, document);
    await folder.write(`restricted/timings/${document.id}.json`, timing);
  }
  return untimed.length > 0 ? folder.readFrozen() : frozen;
}
