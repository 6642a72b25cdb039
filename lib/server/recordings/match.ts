import { lagBetween } from '@/lib/audio/lag';
import type { Track } from '../db/database';
import type { Stores } from '../storage/stores';
import { lockRecordings, settleOffsets } from './offsets';

/**
 * The first of `others` with the same sound as the track. One whose waveform is not made yet is
 * passed over.
 */
async function matchOf(
  { storage }: Stores,
  track: Track,
  others: readonly Track[],
): Promise<{ matchId: string; matchLag: number } | undefined> {
  const peaksOf = (each: Track): Promise<Buffer | undefined> =>
    storage.files.read(storage.trackFile(each, 'peaks'));
  const own = others.length > 0 && (await peaksOf(track));
  if (!own) return undefined;
  for (const other of others) {
    const peaks = await peaksOf(other);
    const matchLag = peaks && (await lagBetween(peaks, own));
    if (matchLag !== undefined) return { matchId: other.id, matchLag };
  }
  return undefined;
}

/** Places each of a document's recordings against an earlier one with the same sound, if there is one. */
export async function matchSounds(stores: Stores, documentId: string): Promise<void> {
  const { db } = stores;
  const tracks = await db.track.findMany({
    where: { documentId, hasSound: true },
    orderBy: { position: 'asc' },
  });
  for (const [at, track] of tracks.entries()) {
    if (track.matchId) continue;
    const isReplaced = ({ id }: Track): number => Number(id === track.replacesId);
    const earlier = tracks.slice(0, at).sort((a, b) => isReplaced(b) - isReplaced(a));
    const data = await matchOf(stores, track, earlier);
    if (!data) continue;
    await db.$transaction(async (tx) => {
      await lockRecordings(tx, documentId);
      if ((await tx.track.count({ where: { id: data.matchId } })) === 0) return;
      await tx.track.updateMany({ where: { id: track.id, matchId: null }, data });
      await settleOffsets(tx, documentId);
    });
  }
}
