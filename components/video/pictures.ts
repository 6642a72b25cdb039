import type { DocumentView, TrackView } from '@/lib/model/api';

/** The tracks with a picture that are ready to play. */
export function picturesOf({ tracks }: DocumentView): TrackView[] {
  return tracks.filter(({ hasPicture, status }) => hasPicture && status === 'done');
}
