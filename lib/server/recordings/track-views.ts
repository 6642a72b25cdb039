// A document's recordings as the API gives them, and as a plan takes them.
import type { JobView, RemovedTrackView, TrackView } from '@/lib/model/api';
import { withRemoved } from '@/lib/model/recordings';
import type { AlignedRecording } from '@/lib/model/word-times';
import type { RemovedTrack, Track } from '../db/database';
import type { DocumentWithTracks, TrackWithAlignment } from '../documents/import';
import type { Originals } from './duplicates';
import { earlierOffsetsOf, foundOffsetOf } from './offsets';

type Recordings = Pick<DocumentWithTracks, 'tracks' | 'removedTracks'>;

function clockOf(track: Track | RemovedTrack): Omit<RemovedTrackView, 'after'> {
  const { id, hasSound, offset, addedAt } = track;
  const earlierOffsets = earlierOffsetsOf(track);
  return { id, hasSound, offset, earlierOffsets, addedAt: addedAt?.getTime() ?? null };
}

function jobViewOf({ status, progress, error }: JobView): JobView {
  return { status, progress, error };
}

export function trackViews(
  tracks: readonly TrackWithAlignment[],
  originals: Originals,
): TrackView[] {
  return tracks.map((track) => {
    const { fileName, hasPicture, duration, width, height, frameRate, replacesId, alignment } =
      track;
    return {
      ...{ ...clockOf(track), ...jobViewOf(track) },
      ...{ fileName, hasPicture, duration, width, height, frameRate, replacesId },
      foundOffset: foundOffsetOf(track, tracks),
      duplicateOf: originals.get(track.id) ?? null,
      alignment: alignment && {
        ...jobViewOf(alignment),
        stamp: alignment.stamp,
        fits: alignment.fits,
      },
    };
  });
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
