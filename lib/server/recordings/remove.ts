// Removing a recording. Its files go, and its clock stays for the regions and masks placed in it.
import { NO_TRANSCRIPT } from '@/lib/model/api';
import { fileNameSegmentId } from '@/lib/pseudonyms/file-names';
import { markStale } from '../changes';
import { documentById, earlierOffsetsOf } from '../content';
import type { Track, Transaction } from '../db/database';
import { decidedDocument } from '../decisions';
import { HttpError } from '../http/errors';
import { discardFiles, removeDeletedFiles } from '../storage/removal';
import type { Stores } from '../storage/stores';
import { lockRecordings } from './offsets';

/**
 * Whether anyone has decided on the recording's file name. If so the name is kept, or that decision
 * would stop hiding the same words elsewhere.
 */
async function isNameDecided(stores: Stores, { id, documentId }: Track): Promise<boolean> {
  const document = await documentById(stores.db, documentId);
  const { layers, rulings } = await decidedDocument(stores, document);
  return [...layers.flatMap(({ decisions }) => decisions), ...rulings].some(
    (each) => 'segmentId' in each && each.segmentId === fileNameSegmentId(id),
  );
}

/** `successor` has the same sound, and takes the track's place. */
async function dropTrack(
  tx: Transaction,
  track: Track,
  keepsName: boolean,
  successor?: Track,
): Promise<void> {
  const { id, documentId, position, hasSound, addedAt, offset } = track;
  const successorId = successor?.id ?? null;
  await tx.track.delete({ where: { id } });
  await tx.removedTrack.updateMany({
    where: { documentId, successorId: id },
    data: { successorId },
  });
  await tx.removedTrack.create({
    data: {
      ...{ id, documentId, position, hasSound, addedAt, offset, successorId },
      fileName: keepsName ? track.fileName : null,
      earlierOffsets: earlierOffsetsOf(track),
    },
  });
  await tx.track.updateMany({ where: { documentId, replacesId: id }, data: { replacesId: null } });
  for (const follower of await tx.track.findMany({ where: { documentId, matchId: id } })) {
    // A track that was matched with this one is matched with its successor instead, or else with
    // this one's own match.
    const data =
      successor && follower.id !== successor.id
        ? { matchId: successor.id, matchLag: follower.matchLag! - successor.matchLag! }
        : {
            matchId: track.matchId,
            matchLag: track.matchId ? follower.matchLag! + track.matchLag! : null,
          };
    await tx.track.update({ where: { id: follower.id }, data });
  }
  await discardFiles(tx, documentId, id);
  await markStale(tx, documentId);
}

/** Removes a recording. Exports and candidates that were rendered from it stay. */
export async function removeTrack(stores: Stores, id: string): Promise<Track> {
  const { db } = stores;
  const found = await db.track.findUniqueOrThrow({ where: { id } });
  const { documentId } = found;
  const keepsName = await isNameDecided(stores, found);
  const removed = await db.$transaction(async (tx) => {
    await lockRecordings(tx, documentId);
    const { document, ...track } = await tx.track.findUniqueOrThrow({
      where: { id },
      include: { document: true },
    });
    if (
      document.format === NO_TRANSCRIPT &&
      (await tx.track.count({ where: { documentId } })) === 1
    ) {
      const message =
        'This recording is all that the document has. Replace it, or delete the document.';
      throw new HttpError(409, 'last-recording', message);
    }
    await dropTrack(tx, track, keepsName);
    return track;
  });
  await removeDeletedFiles(stores);
  return removed;
}

/** Has a prepared recording take the place of the one that it replaces. */
export async function finishReplacing(
  stores: Stores,
  { id, documentId, replacesId }: Track,
): Promise<void> {
  const replaced = replacesId && (await stores.db.track.findUnique({ where: { id: replacesId } }));
  if (!replaced) return;
  const keepsName = await isNameDecided(stores, replaced);
  await stores.db.$transaction(async (tx) => {
    await lockRecordings(tx, documentId);
    const track = await tx.track.findUniqueOrThrow({ where: { id } });
    if (!track.replacesId) return;
    const old = await tx.track.findUniqueOrThrow({ where: { id: track.replacesId } });
    const isSameSound = track.matchId === old.id;
    await dropTrack(tx, old, keepsName, isSameSound ? track : undefined);
    const isOffsetSet = track.isOffsetSet || (isSameSound && old.isOffsetSet);
    await tx.track.update({ where: { id }, data: { position: old.position, isOffsetSet } });
    // A track may only be matched with an earlier one, and this one has just moved up.
    const later = await tx.track.findMany({
      where: { documentId, position: { gt: old.position } },
    });
    await tx.track.updateMany({
      where: { id, matchId: { in: later.map((each) => each.id) } },
      data: { matchId: null, matchLag: null },
    });
  });
  await removeDeletedFiles(stores);
}
