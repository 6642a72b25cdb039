// What a mask has to cover in each frame that was looked at, by its kind.
import { boxAround, distance, shareIn, widened } from '@/lib/model/box';
import type { Box } from '@/lib/model/mask';
import type { FoundBox, HandSide, SearchedFrame } from './search';
import { nearestIn, type Trail, trailsIn } from './trails';

export interface TargetStep {
  time: number;
  /** The box to cover, with its margin. */
  box?: Box;
  /** The target itself was not seen. A box is then a guess. */
  lost: boolean;
}

/** The person whose mask it is, and whoever else is in the picture. */
export interface Cast {
  person: Trail;
  others: readonly Trail[];
}

// Around a face's box, which reaches from the brows to the chin, in its own widths and heights.
const HEAD = { left: 0.35, top: 0.65, right: 0.35, bottom: 0.3 };
/** Wide, since in profile the lips lie at the very edge of the box. */
const MOUTH_BY_FACE = { left: 0.25, top: -0.25, right: 0.25, bottom: 0.3 };
const SIGNING_SPACE = { left: 2.5, top: 1.5, right: 2.5, bottom: 4.5 };
/** Around the landmarks of the lower face. */
const MOUTH = { left: 0.12, top: 0.12, right: 0.12, bottom: 0.2 };
/** Around a hand's joints, in hand lengths. Spelling drifts sideways, and some letters drop. */
const HAND = { left: 0.4, top: 0.3, right: 0.4, bottom: 0.5 };
/** How much of a mouth lies in the box of the face that it belongs to. */
const MIN_SHARE_IN_FACE = 0.5;

export function signingSpaceOf(face: Box): Box {
  return widened(face, SIGNING_SPACE);
}

export function faceSteps(frames: readonly SearchedFrame[], person: Trail): TargetStep[] {
  return frames.map(({ time }) => {
    const face = person.get(time);
    return { time, box: face && widened(face, HEAD), lost: !face };
  });
}

/** Where the landmarks fail, as in profile, the lower part of the face's box stands in. */
export function mouthSteps(mouths: readonly SearchedFrame[], person: Trail): TargetStep[] {
  return mouths.map(({ time, found }) => {
    const [seenAt, face] = nearestIn(person, time);
    const own = found.filter((mouth) => shareIn(mouth, widened(face, HEAD)) > MIN_SHARE_IN_FACE);
    if (own.length > 0) return { time, box: widened(boxAround(own), MOUTH), lost: false };
    return { time, box: seenAt === time ? widened(face, MOUTH_BY_FACE) : undefined, lost: true };
  });
}

/** The hands that are no nearer to anybody else. */
export function handsOf(
  hands: readonly SearchedFrame[],
  { person, others }: Cast,
): SearchedFrame[] {
  return hands.map(({ time, found }) => {
    const [, face] = nearestIn(person, time);
    const rivals = others.map((other) => nearestIn(other, time)[1]);
    const isOwn = (hand: Box): boolean =>
      rivals.every((rival) => distance(hand, face, face) <= distance(hand, rival, rival));
    return { time, found: found.filter(isOwn) };
  });
}

/** A hand's margin goes by its longer side: seen edge on, its box is a sliver. */
function aroundHand(hand: Box, aspect: number): Box {
  const length = Math.max(hand.width * aspect, hand.height);
  return widened(hand, HAND, { ...hand, width: length / aspect, height: length });
}

/**
 * The model often takes one hand for the other in a single frame. So a hand counts as found by the
 * vote along its trail, and any hand that so much as looks like the dominant one is covered too.
 */
export function handSteps(
  hands: readonly SearchedFrame[],
  dominant: HandSide,
  aspect: number,
): TargetStep[] {
  const isDominant = ({ side }: FoundBox): boolean => side === dominant;
  const voted = new Set(
    trailsIn(hands)
      .map((trail) => [...trail.values()])
      .filter((all) => 2 * all.filter(isDominant).length >= all.length)
      .flat(),
  );
  return hands.map(({ time, found }) => {
    const boxes = found
      .filter((hand) => voted.has(hand) || isDominant(hand))
      .map((hand) => aroundHand(hand, aspect));
    const lost = !found.some((hand) => voted.has(hand));
    return { time, box: boxes.length > 0 ? boxAround(boxes) : undefined, lost };
  });
}

/** The space before head and trunk, and further wherever a hand leaves it. */
export function signingSpaceSteps(
  hands: readonly SearchedFrame[],
  person: Trail,
  aspect: number,
): TargetStep[] {
  return hands.map(({ time, found }) => {
    const space = signingSpaceOf(nearestIn(person, time)[1]);
    const box = boxAround([space, ...found.map((hand) => aroundHand(hand, aspect))]);
    return { time, box, lost: !person.has(time) };
  });
}
