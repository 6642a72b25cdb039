// The word times of a recording, stored beside its document.
import { randomUUID } from 'node:crypto';
import { InputError } from '@/lib/model/errors';
import type { AlignedRecording, Alignment } from '@/lib/model/word-times';
import { clocksOf, type DocumentWithTracks, type TrackWithAlignment } from '../content';
import { discardFiles, removeDeletedFiles } from '../storage/removal';
import type { Storage, TrackId } from '../storage/storage';
import type { Stores } from '../storage/stores';
import { lockRecordings, settleOffsets } from './offsets';

const VERSION: Alignment['version'] = 1;

/** Stores a result in place of the last. Stored files never change, so each has a name of its own. */
export async function storeAlignment(
  stores: Stores,
  track: TrackId,
  alignment: Alignment,
): Promise<void> {
  const { db, storage } = stores;
  const { id: trackId, documentId } = track;
  const stamp = randomUUID();
  await storage.files.write(
    storage.trackFile(track, `${stamp}.words.json`),
    JSON.stringify(alignment),
  );
  const hasLeftovers = await db.$transaction(async (tx) => {
    await lockRecordings(tx, documentId);
    // The recording was deleted while its word times were being stored.
    if ((await tx.track.count({ where: { id: trackId } })) === 0) return true;
    const last = await tx.trackAlignment.findUnique({ where: { trackId } });
    const result = {
      ...{ stamp, fits: alignment.fits, offset: alignment.offset ?? null },
      ...({ status: 'done', progress: 1, error: null } as const),
    };
    await tx.trackAlignment.upsert({
      where: { trackId },
      create: { trackId, ...result },
      update: result,
    });
    await settleOffsets(tx, documentId);
    if (last?.stamp) await discardFiles(tx, documentId, `${trackId}.${last.stamp}`);
    return !!last?.stamp;
  });
  if (hasLeftovers) await removeDeletedFiles(stores);
}

/** Undefined for a recording that has not been aligned. */
export async function readAlignment(
  { db, storage }: Stores,
  track: TrackWithAlignment,
): Promise<Alignment | undefined> {
  let stamp = track.alignment?.stamp;
  while (stamp) {
    const alignment = await readStamped(storage, track, stamp);
    if (alignment) return alignment;
    // The file may be gone because a new alignment has just replaced it.
    const now = await db.trackAlignment.findUnique({ where: { trackId: track.id } });
    if (now?.stamp === stamp)
      throw new InputError(`The word times of ${track.fileName} are missing. Align it again.`);
    stamp = now?.stamp;
  }
  return undefined;
}

async function readStamped(
  storage: Storage,
  track: TrackId,
  stamp: string,
): Promise<Alignment | undefined> {
  const bytes = await storage.files.read(storage.trackFile(track, `${stamp}.words.json`));
  const alignment = bytes && (JSON.parse(bytes.toString()) as Alignment);
  if (alignment && alignment.version !== VERSION)
    throw new InputError('These word times were stored by a newer Sotto. Upgrade Sotto.');
  return alignment;
}

/** A document's recordings with their word times, of which an hour takes a megabyte or two. */
export async function alignedRecordings(
  stores: Stores,
  document: DocumentWithTracks,
): Promise<AlignedRecording[]> {
  const recordings = clocksOf(document);
  for (const track of document.tracks)
    recordings.find(({ id }) => id === track.id)!.alignment = await readAlignment(stores, track);
  return recordings;
}
