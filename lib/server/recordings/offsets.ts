// A recording's offset: the seconds into it at which the document's time 0 lies.
import type { TrackView } from '@/lib/model/api';
import type { AlignedRecording } from '@/lib/model/word-times';
import type { Database, Track, Transaction } from '../db';
import type { DocumentWithTracks } from '../documents';

type EarlierOffsets = NonNullable<TrackView['earlierOffsets']>;

export function earlierOffsetsOf({
  earlierOffsets,
}: Pick<Track, 'earlierOffsets'>): EarlierOffsets {
  return earlierOffsets as EarlierOffsets;
}

/** How each of a document's recordings lies on its timeline, in the order of its tracks. */
export function clocksOf({ tracks }: DocumentWithTracks): AlignedRecording[] {
  return tracks.map((track) => {
    const { id, offset, hasSound } = track;
    return { id, offset, hasSound, earlierOffsets: earlierOffsetsOf(track) };
  });
}

/** Regions are read with the offset that held when they were drawn, so the old one is kept. */
async function moveTrack(tx: Transaction, track: Track, offset: number): Promise<void> {
  if (offset === track.offset) return;
  const earlierOffsets = [...earlierOffsetsOf(track), { offset: track.offset, until: Date.now() }];
  await tx.track.update({ where: { id: track.id }, data: { offset, earlierOffsets } });
}

/** Sets the offset that a person chose. */
export function setOffset(db: Database, id: string, offset: number): Promise<Track> {
  return db.$transaction(async (tx) => {
    const track = await tx.track.update({ where: { id }, data: { isOffsetSet: true } });
    await moveTrack(tx, track, offset);
    return track;
  });
}
