import type { RemovedTrackView } from './api';
import type { AlignedRecording } from './word-times';

/** Puts the clocks of a document's removed recordings among the others, where they once stood. */
export function withRemoved(
  recordings: readonly AlignedRecording[],
  removedTracks: readonly RemovedTrackView[] = [],
): AlignedRecording[] {
  const all = [...recordings];
  for (const { after, hasSound: hadSound, ...clock } of removedTracks.toReversed())
    all.splice(after, 0, { ...clock, hasSound: false, removed: { hadSound } });
  return all;
}
