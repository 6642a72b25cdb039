import { boxAround } from '@/lib/model/box';
import type { Box, Keyframe, Mask } from '@/lib/model/mask';
import type { Range } from '@/lib/model/range';

/** Players and containers round times to this, so a mask that ends "at" a frame may fall short. */
const ROUNDING_SECONDS = 0.001;
const FLOAT_ERROR_SECONDS = 1e-9;

/** Where the mask is at `time`, whether or not it shows then. Keyframes may be in any order. */
export function boxAt(mask: Mask, time: number): Box {
  let before: Keyframe | undefined;
  let after: Keyframe | undefined;
  for (const keyframe of mask.keyframes) {
    if (keyframe.time <= time) {
      if (!before || keyframe.time >= before.time) before = keyframe;
    } else if (!after || keyframe.time < after.time) after = keyframe;
  }
  const from = (before ?? after)!;
  const to = after ?? from;
  const share = from === to ? 0 : (time - from.time) / (to.time - from.time);
  const between = (key: keyof Box) => from[key] + (to[key] - from[key]) * share;
  return { x: between('x'), y: between('y'), width: between('width'), height: between('height') };
}

/** Whether a frame that is on screen during `shown` is there at any moment of the mask. */
export function masksFrame(mask: Range, shown: Range): boolean {
  return shown.start <= mask.end + ROUNDING_SECONDS && shown.end > mask.start + FLOAT_ERROR_SECONDS;
}

/** Boxes that cover every place where the mask is while a frame is on screen. */
export function boxesForFrame(mask: Mask, shown: Range): Box[] {
  if (!masksFrame(mask, shown)) return [];
  const end = Math.min(shown.end, mask.end);
  const start = Math.min(Math.max(shown.start, mask.start), end);
  const turns = mask.keyframes
    .filter(({ time }) => time >= start && time <= end)
    .sort((a, b) => a.time - b.time);
  const path = [boxAt(mask, start), ...turns, boxAt(mask, end)];
  return path.slice(1).map((box, index) => boxAround([path[index]!, box]));
}
