// A document's recordings as the API gives them.
import type { JobView, TrackView } from '@/lib/model/api';
import { clockOf, type TrackWithAlignment } from '../content';
import type { FirstCopies } from './duplicates';
import { foundOffsetOf } from './offsets';

function jobViewOf({ status, progress, error }: JobView): JobView {
  return { status, progress, error };
}

export function trackViews(
  tracks: readonly TrackWithAlignment[],
  firstCopies: FirstCopies,
): TrackView[] {
  return tracks.map((track) => {
    const { fileName, hasPicture, duration, width, height, frameRate, replacesId, alignment } =
      track;
    return {
      ...{ ...clockOf(track), ...jobViewOf(track) },
      ...{ fileName, hasPicture, duration, width, height, frameRate, replacesId },
      foundOffset: foundOffsetOf(track, tracks),
      duplicateOf: firstCopies.get(track.id) ?? null,
      alignment: alignment && {
        ...jobViewOf(alignment),
        stamp: alignment.stamp,
        fits: alignment.fits,
      },
    };
  });
}
