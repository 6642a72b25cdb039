// What is black in each picture. A view in which a name may be seen is black until someone has said
// where the name is in it, or that it is not there.
import type { MaskDecision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import {
  isWholePicture,
  type Mask,
  type MaskKind,
  type MaskSubject,
  WHOLE_PICTURE,
} from '@/lib/model/mask';
import type { MaskPlan } from '@/lib/model/plan';
import { overlaps, type Range, shifted, unionOf, without } from '@/lib/model/range';
import { holdingFor } from './regions';

export interface MaskedTrack {
  id: string;
  hasPicture: boolean;
  duration: number;
  /** Seconds into the track at which the document's time 0 lies. */
  offset: number;
}

/**
 * A stretch in which one view is all black because nobody has decided on it. It has the form of a
 * decision, so that one selects it, and hides or keeps, as with a colleague's mask.
 */
export interface OpenMask extends MaskDecision {
  /** A hidden mention proposed it, another view has a mask, or tracking here awaits confirmation. */
  cause: 'mention' | 'other-view' | 'tracking';
  /** On the document's timeline. `start` and `end` are the track's, as for every mask. */
  time: Range;
}

/** Going from one track's time to another's and back leaves slivers far shorter than this. */
const SLIVER_SECONDS = 1e-6;
/** A mask of one instant covers a frame, and so calls for one in the other views. */
const MIN_SECONDS = 1e-3;
/** The length that a file states may leave out its last frames. */
const PAST_END_SECONDS = 0.25;

/** A need for a mask in every view, at a time of the document. */
interface Call extends MaskSubject, Range {
  /** The track whose own mask shows the need. Without one, it comes from a hidden mention. */
  trackId?: string;
  onlyIn?: string;
}

function lasting({ start, end }: Range): Range {
  return { start, end: Math.max(end, start + MIN_SECONDS) };
}

function kindCalledFor({ covers, inPlaceOf }: MaskSubject): MaskKind {
  return inPlaceOf ?? covers ?? 'rectangle';
}

function keyOf(subject: MaskSubject): string {
  return subject.group ?? JSON.stringify([kindCalledFor(subject), subject.speaker]);
}

/** Whether a decision is on the thing that is called for. Two masks at one time may well differ. */
export function isAbout(mask: MaskSubject, wanted: MaskSubject): boolean {
  if (wanted.group) return mask.group === wanted.group;
  const isSamePerson = !mask.speaker || !wanted.speaker || mask.speaker === wanted.speaker;
  return isSamePerson && kindCalledFor(mask) === kindCalledFor(wanted);
}

/** An annotator's "keep" on a colleague's box objects to that box. It does not uncover the view. */
function clearsView(kept: MaskDecision): boolean {
  return isWholePicture(kept) || 'saw' in kept;
}

/** What the masks of these cameras call for in every other view, also once the cameras are gone. */
export function callsFrom(
  masks: readonly MaskDecision[],
  cameras: readonly Pick<MaskedTrack, 'id' | 'offset'>[],
): Call[] {
  return cameras.flatMap(({ id, offset }) =>
    masks
      .filter(({ trackId }) => trackId === id)
      .map((mask) => ({ ...mask, ...shifted(lasting(mask), -offset) })),
  );
}

function callsIn(plan: MaskPlan, pictures: readonly MaskedTrack[]): Call[] {
  return [...plan.proposedMasks, ...callsFrom(plan.masks, pictures)];
}

function openOn(plan: MaskPlan, calls: Iterable<Call[]>, track: MaskedTrack): OpenMask[] {
  const { id: trackId, offset, duration } = track;
  const settled = [
    ...plan.masks.filter(({ unconfirmed }) => !unconfirmed),
    ...plan.keptMasks.filter(clearsView),
  ]
    .filter((mask) => mask.trackId === trackId)
    .map((mask) => ({ ...mask, ...lasting(mask) }));
  const byGroup = groupBy(settled, ({ group }) => group);
  const black = unionOf([
    ...holdingFor(plan.blackouts, trackId).map((time) => shifted(time, offset)),
    ...settled.filter((mask) => mask.verdict === 'hide' && isWholePicture(mask)),
    { start: -Infinity, end: 0 },
    { start: duration + PAST_END_SECONDS, end: Infinity },
  ]);

  return [...calls].flatMap((alike) => {
    const { speaker, group } = alike[0]!;
    const covers = kindCalledFor(alike[0]!);
    const candidates = group ? (byGroup.get(group) ?? []) : settled;
    const answers = candidates.filter((mask) => isAbout(mask, alike[0]!));
    const wanted = unionOf(holdingFor(alike, trackId).map((call) => shifted(call, offset)));
    return remainsOf(wanted, unionOf(answers))
      .flatMap((range) => without(range, black))
      .filter(({ start, end }) => end - start > SLIVER_SECONDS)
      .map((range): OpenMask => {
        const time = shifted(range, -offset);
        return {
          ...{ kind: 'mask', verdict: 'hide', unconfirmed: true, at: 0 },
          ...{ trackId, covers, speaker, group, ...range, time },
          id: `open ${trackId} ${keyOf(alike[0]!)} ${range.start}`,
          keyframes: [{ time: range.start, ...WHOLE_PICTURE }],
          cause: causeOf(
            alike.filter((call) => overlaps(call, time)),
            trackId,
          ),
        };
      });
  });
}

/** What is left of `ranges` without `holes`. Both are sorted, and may be thousands. */
function remainsOf(ranges: readonly Range[], holes: readonly Range[]): Range[] {
  let first = 0;
  return ranges.flatMap((range) => {
    while (first < holes.length && holes[first]!.end <= range.start) first++;
    let last = first;
    while (last < holes.length && holes[last]!.start < range.end) last++;
    return without(range, holes.slice(first, last));
  });
}

function causeOf(calls: readonly Call[], trackId: string): OpenMask['cause'] {
  if (calls.some((call) => call.trackId === trackId)) return 'tracking';
  return calls.some((call) => call.trackId) ? 'other-view' : 'mention';
}

/** All that is still open in a document's pictures, by time. An export paints each of them black. */
export function openMasks(plan: MaskPlan, tracks: readonly MaskedTrack[]): OpenMask[] {
  const pictures = tracks.filter(({ hasPicture }) => hasPicture);
  const calls = groupBy(callsIn(plan, pictures), keyOf);
  return pictures
    .flatMap((track) => openOn(plan, calls.values(), track))
    .sort((a, b) => a.time.start - b.time.start);
}

/** Every mask to paint on a track, in the track's time: decided, still open, or withheld. */
export function masksOfTrack(
  plan: MaskPlan,
  tracks: readonly MaskedTrack[],
  track: MaskedTrack,
): (Mask | MaskDecision | OpenMask)[] {
  if (!track.hasPicture) return [];
  return [
    ...[...plan.masks, ...openMasks(plan, tracks)].filter(({ trackId }) => trackId === track.id),
    ...holdingFor(plan.blackouts, track.id).map((time) => ({
      ...shifted(time, track.offset),
      keyframes: [{ time: 0, ...WHOLE_PICTURE }],
    })),
  ];
}
