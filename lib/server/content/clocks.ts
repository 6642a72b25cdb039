// A recording's clock is its offset on the document's timeline, with the offsets that it had before.
import type { RemovedTrackView, TrackView } from '@/lib/model/api';
import { withRemoved } from '@/lib/model/recordings';
import type { AlignedRecording } from '@/lib/model/word-times';
import type { RemovedTrack, Track } from '../db/database';
import type { DocumentWithTracks } from './rows';

export type EarlierOffsets = NonNullable<TrackView['earlierOffsets']>;
export type Clock = Pick<Track, 'offset' | 'earlierOffsets'>;

export function earlierOffsetsOf({ earlierOffsets }: Clock): EarlierOffsets {
  return earlierOffsets as EarlierOffsets;
}

type Recordings = Pick<DocumentWithTracks, 'tracks' | 'removedTracks'>;

export function clockOf(track: Track | RemovedTrack): Omit<RemovedTrackView, 'after'> {
  const { id, hasSound, offset, addedAt } = track;
  const earlierOffsets = earlierOffsetsOf(track);
  return { id, hasSound, offset, earlierOffsets, addedAt: addedAt?.getTime() ?? null };
}

export function removedTrackViews({ tracks, removedTracks }: Recordings): RemovedTrackView[] {
  return removedTracks.map((removed) => ({
    ...clockOf(removed),
    after: tracks.filter(({ position }) => position < removed.position).length,
  }));
}

/** How each of a document's recordings lies on its timeline. */
export function clocksOf(document: Recordings): AlignedRecording[] {
  return withRemoved(document.tracks.map(clockOf), removedTrackViews(document));
}
