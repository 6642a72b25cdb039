// Keeps a region on its sound when a recording's offset changes.
import type { Decision, RegionDecision } from '@/lib/model/decision';
import { type Range, shifted } from '@/lib/model/range';
import type { AlignedRecording } from '@/lib/model/word-times';

type Placed = Pick<RegionDecision, 'start' | 'end' | 'heardIn'> & { at?: number };
type Anchor = NonNullable<RegionDecision['heardIn']>[number];
type Recordings = readonly Omit<AlignedRecording, 'alignment'>[];

/** Offsets that differ by less than this differ only by rounding. */
const SAME_OFFSET_SECONDS = 1e-6;

/**
 * The recordings that a region is fixed in. One that does not name any might have been heard in
 * any that the document had, so it is fixed in all those, with the offsets that held when it was made.
 */
function anchorsOf({ heardIn, at = Infinity }: Placed, recordings: Recordings): Anchor[] {
  if (heardIn) return heardIn.filter(({ trackId }) => recordings.some(({ id }) => id === trackId));
  return recordings
    .filter(
      ({ hasSound, removed, addedAt }) => (hasSound || removed?.hadSound) && at >= (addedAt ?? 0),
    )
    .map(({ id, offset, earlierOffsets }) => ({
      trackId: id,
      offset: earlierOffsets?.find(({ until }) => at <= until)?.offset ?? offset,
    }));
}

function isPresent(trackId: string, recordings: Recordings): boolean {
  return recordings.some(({ id, removed }) => id === trackId && !removed);
}

/** How far a region must move on the timeline to stay at its place in the anchor's recording. */
function driftOf({ trackId, offset }: Anchor, recordings: Recordings): number {
  const drift = offset - recordings.find(({ id }) => id === trackId)!.offset;
  return Math.abs(drift) < SAME_OFFSET_SECONDS ? 0 : drift;
}

/** The recording in which a region was placed, if the document still has it. */
export function placedIn(region: Placed, recordings: Recordings): string | undefined {
  return anchorsOf(region, recordings).find(({ trackId }) => isPresent(trackId, recordings))
    ?.trackId;
}

/** A region on the timeline as it is now. The same object if no offset has changed under it. */
export function regionWithCurrentOffsets<R extends Placed>(region: R, recordings: Recordings): R {
  const anchors = anchorsOf(region, recordings);
  if (anchors.every((anchor) => driftOf(anchor, recordings) === 0)) return region;
  const drift = driftOf(anchors[0]!, recordings);
  return {
    ...region,
    ...shifted(region, drift),
    heardIn: anchors.map(({ trackId, offset }) => ({ trackId, offset: offset - drift })),
  };
}

/** Any decision on the timeline as it is now. Only a region's times depend on the offsets. */
export function withCurrentOffsets<D extends Decision>(decision: D, recordings: Recordings): D {
  return decision.kind === 'region' ? regionWithCurrentOffsets(decision, recordings) : decision;
}

/** Where a region with current offsets also stays, in recordings whose offset has changed. */
export function formerPlacesOf(
  region: Placed,
  recordings: Recordings,
): (Range & { onlyIn: string })[] {
  return anchorsOf(region, recordings).flatMap((anchor) => {
    const drift = driftOf(anchor, recordings);
    return drift === 0 || !isPresent(anchor.trackId, recordings)
      ? []
      : { ...shifted(region, drift), onlyIn: anchor.trackId };
  });
}
