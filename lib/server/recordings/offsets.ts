// A recording's offset: the seconds into it at which the document's time 0 lies.
import type { FoundOffset } from '@/lib/model/api';
import {
  type Clock,
  type EarlierOffsets,
  earlierOffsetsOf,
  type TrackWithAlignment,
} from '../content';
import type { Database, Track, Transaction } from '../db/database';

/**
 * How far the offset in use may be from the one found. A match of two sounds is far more exact than
 * the times that people give utterances.
 */
const TOLERANCE_SECONDS = { recording: 0.02, transcript: 0.4 };

/** Makes other transactions that change this document's recordings wait. */
export async function lockRecordings(tx: Transaction, documentId: string): Promise<void> {
  await tx.$executeRaw`SELECT 1 FROM "Document" WHERE id = ${documentId} FOR NO KEY UPDATE`;
}

/**
 * The offset that a track's sound suggests: from a recording with the same sound, else from the
 * transcript's times.
 */
export function foundOffsetOf(
  { matchId, matchLag, alignment, offset: own }: TrackWithAlignment,
  tracks: readonly Track[],
): FoundOffset | null {
  const match = tracks.find(({ id }) => id === matchId);
  const seconds = match ? match.offset + matchLag! : alignment?.offset;
  if (typeof seconds !== 'number') return null;
  const offset = Math.round(seconds * 1000) / 1000;
  const isInUse = Math.abs(offset - own) <= TOLERANCE_SECONDS[match ? 'recording' : 'transcript'];
  return { offset, trackId: match?.id ?? null, isInUse };
}

/** Regions are read with the offset that held when they were drawn, so the old one is kept. */
function movedTo(clock: Clock, offset: number): { offset: number; earlierOffsets: EarlierOffsets } {
  const old = { offset: clock.offset, until: Date.now() };
  return { offset, earlierOffsets: [...earlierOffsetsOf(clock), old] };
}

/**
 * Sets a track's offset. The recordings that it replaced move along, and with them the regions that
 * were placed in those.
 */
async function moveTrack(tx: Transaction, track: Track, offset: number): Promise<void> {
  if (offset === track.offset) return;
  await tx.track.update({ where: { id: track.id }, data: movedTo(track, offset) });
  const where = { documentId: track.documentId, successorId: track.id };
  for (const removed of await tx.removedTrack.findMany({ where })) {
    const data = movedTo(removed, removed.offset + offset - track.offset);
    await tx.removedTrack.update({ where: { id: removed.id }, data });
  }
}

/** Gives each track the offset that was found, unless a person set one. It needs `lockRecordings`. */
export async function settleOffsets(tx: Transaction, documentId: string): Promise<void> {
  const tracks = await tx.track.findMany({
    where: { documentId },
    orderBy: { position: 'asc' },
    include: { alignment: true },
  });
  // A track is only ever matched with an earlier one, so that one's offset is final by now.
  for (const track of tracks) {
    const found = foundOffsetOf(track, tracks);
    if (track.isOffsetSet || !found || found.isInUse) continue;
    await moveTrack(tx, track, found.offset);
    track.offset = found.offset;
  }
}

/** Sets the offset that a person chose. Recordings that were placed by this one's sound follow it. */
export async function setOffset(db: Database, id: string, offset: number): Promise<Track> {
  const { documentId } = await db.track.findUniqueOrThrow({ where: { id } });
  return db.$transaction(async (tx) => {
    await lockRecordings(tx, documentId);
    const track = await tx.track.update({ where: { id }, data: { isOffsetSet: true } });
    await moveTrack(tx, track, offset);
    await settleOffsets(tx, documentId);
    return track;
  });
}
