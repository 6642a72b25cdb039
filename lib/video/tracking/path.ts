// Turns what was found in the sampled frames into keyframes that cover all those frames, and the
// time between them.
import { boxAround, cutTo, edgesOf, widened } from '@/lib/model/box';
import { type Box, type Keyframe, WHOLE_PICTURE } from '@/lib/model/mask';
import { overlaps, type Range, unionOf } from '@/lib/model/range';
import type { TargetStep } from './targets';

/** How a mask widens while its target is lost, on each side and in its own sizes. */
export interface Widening {
  perSecond: number;
  most: number;
  /** Where the target is if it was never seen. The mask widens no further than this. */
  within: Box;
}

/** The room that a box is given so that it needs few keyframes, as a share of its size. */
const SLACK = 0.06;
/** Bounds the search for the next keyframe. */
const MAX_STEPS_BETWEEN_KEYFRAMES = 100;
const DIGITS = 1e4;
const FLOAT_ERROR = 1e-9;

/**
 * Gives each step a box. Where the target is lost, the box covers both where it vanished and where
 * it came back.
 */
export function withLostStepsFilled(
  steps: readonly TargetStep[],
  { perSecond, most, within }: Widening,
): Keyframe[] {
  const lastSeen = (ordered: readonly TargetStep[]): (TargetStep | undefined)[] => {
    let last: TargetStep | undefined;
    return ordered.map((step) => (last = step.lost ? last : step));
  };
  const [before, after] = [lastSeen(steps), lastSeen(steps.toReversed()).reverse()];
  return steps.map(({ time, box, lost }, at) => {
    if (!lost) return { time, ...box! };
    const ends = [before[at], after[at]].filter((step) => !!step);
    if (ends.length === 0) return { time, ...(box ?? within) };
    const seconds = Math.min(...ends.map((end) => Math.abs(end.time - time)));
    const known = boxAround(ends.map((end) => end.box!));
    const guess = widened(known, Math.min(most, perSecond * seconds), ends[0]!.box);
    return { time, ...boxAround([known, cutTo(guess, within), ...(box ? [box] : [])]) };
  });
}

/** From the last frame in which the target was seen to the next, within `range`. */
export function lostIn(steps: readonly TargetStep[], range: Range): Range[] {
  const stretches = steps.flatMap(({ lost }, at) =>
    lost ? { start: steps[at - 1]?.time ?? -Infinity, end: steps[at + 1]?.time ?? Infinity } : [],
  );
  return unionOf(stretches)
    .filter((stretch) => overlaps(stretch, range))
    .map(({ start, end }) => ({
      start: Math.max(start, range.start),
      end: Math.min(end, range.end),
    }));
}

function glideCovers(from: Keyframe, to: Keyframe, needed: Keyframe): boolean {
  const share = (needed.time - from.time) / (to.time - from.time);
  const [a, b, inner] = [edgesOf(from), edgesOf(to), edgesOf(needed)];
  const size = {
    left: -needed.width,
    top: -needed.height,
    right: needed.width,
    bottom: needed.height,
  };
  return (['left', 'top', 'right', 'bottom'] as const).every((edge) => {
    const room = (a[edge] + (b[edge] - a[edge]) * share - inner[edge]) / size[edge];
    return room >= -FLOAT_ERROR && room <= 3 * SLACK;
  });
}

/** Cut to the picture, and rounded outwards to keep a layer small. */
function stored(keyframe: Keyframe): Keyframe {
  const { left, top, right, bottom } = edgesOf(cutTo(keyframe, WHOLE_PICTURE));
  const [x, y] = [Math.floor(left * DIGITS), Math.floor(top * DIGITS)];
  return {
    time: keyframe.time,
    x: x / DIGITS,
    y: y / DIGITS,
    width: Math.max(1, Math.ceil(right * DIGITS) - x) / DIGITS,
    height: Math.max(1, Math.ceil(bottom * DIGITS) - y) / DIGITS,
  };
}

/**
 * Few keyframes that cover each box from the frame before its own to the frame after: nobody knows
 * when between two frames the target moved.
 */
export function keyframesFor(path: readonly Keyframe[], range: Range): Keyframe[] {
  const first = Math.max(
    0,
    path.findLastIndex(({ time }) => time <= range.start),
  );
  const last = path.findIndex(({ time }) => time >= range.end);
  const needed = path
    .map(({ time }, at) => stored({ time, ...boxAround(path.slice(Math.max(0, at - 1), at + 2)) }))
    .slice(first, last < 0 ? undefined : last + 1);
  const roomy = needed.map((box) => stored({ time: box.time, ...widened(box, SLACK) }));

  const keyframes = roomy.slice(0, 1);
  for (let from = 0; from < needed.length - 1;) {
    const reaches = (to: number): boolean =>
      needed.slice(from + 1, to).every((box) => glideCovers(roomy[from]!, roomy[to]!, box));
    let to = from + 1;
    while (to + 1 < Math.min(needed.length, from + MAX_STEPS_BETWEEN_KEYFRAMES) && reaches(to + 1))
      to++;
    keyframes.push(roomy[to]!);
    from = to;
  }
  return keyframes;
}
