// Looks at every frame of a rendered video for a masked area that is not black. It works out the
// areas anew, without the renderer's geometry.
import { InputError } from '@/lib/model/errors';
import type { Box, Mask } from '@/lib/model/mask';
import { type Range, unionOf } from '@/lib/model/range';
import type { WorkOptions } from '@/lib/model/work';
import { inspectRecording } from '@/lib/system/recording';
import { decodeFrames, layoutOf } from '@/lib/video/io/frames';
import type { FrameLayout } from '@/lib/video/paint';

/** Black is 16. The encoder leaves a little ringing beside an edge, and next to none further in. */
const MAX_LUMA = 48;
const MAX_MEAN_LUMA = 19;
const RINGING_PIXELS = 2;
/** Frame times are rounded to the container's clock. */
const ROUNDING_SECONDS = 1e-4;

function boxAt({ keyframes }: Mask, time: number): Box {
  const sorted = keyframes.toSorted((a, b) => a.time - b.time);
  const to = sorted.find((each) => each.time >= time) ?? sorted.at(-1)!;
  const from = sorted.findLast((each) => each.time <= time) ?? to;
  const share = to.time > from.time ? (time - from.time) / (to.time - from.time) : 0;
  const at = (key: keyof Box): number => from[key] + (to[key] - from[key]) * share;
  return { x: at('x'), y: at('y'), width: at('width'), height: at('height') };
}

function isBlack(pixels: Uint8Array, { width, height }: FrameLayout, box: Box): boolean {
  const inside = (from: number, extent: number, size: number): Range => ({
    start: Math.max(0, Math.ceil(from * size) + RINGING_PIXELS),
    end: Math.min(size, Math.floor((from + extent) * size) - RINGING_PIXELS),
  });
  const [columns, rows] = [inside(box.x, box.width, width), inside(box.y, box.height, height)];
  let [sum, count] = [0, 0];
  for (let row = rows.start; row < rows.end; row++) {
    for (let at = row * width + columns.start; at < row * width + columns.end; at++, count++) {
      if (pixels[at]! > MAX_LUMA) return false;
      sum += pixels[at]!;
    }
  }
  return sum <= MAX_MEAN_LUMA * count;
}

/** The times of the frames on which one of `masks` is not black. */
export async function visibleIn(
  file: string,
  masks: readonly Mask[],
  options: WorkOptions = {},
): Promise<Range[]> {
  if (masks.length === 0) return [];
  const { picture, duration } = await inspectRecording(file, options.signal);
  if (!picture) throw new InputError('It has no picture.');
  const layout = layoutOf(picture);
  const lastEnd = masks.reduce((latest, { end }) => Math.max(latest, end), 0);
  const visible: Range[] = [];
  function judge(pixels: Uint8Array, start: number, end: number): void {
    const active = masks.filter(
      (mask) => mask.start < end - ROUNDING_SECONDS && mask.end > start + ROUNDING_SECONDS,
    );
    if (active.some((mask) => !isBlack(pixels, layout, boxAt(mask, Math.max(start, mask.start)))))
      visible.push({ start, end });
  }

  let shown: { pixels: Uint8Array; since: number } | undefined;
  for await (const { ticks, pixels } of decodeFrames(file, picture, options)) {
    const time = ticks / picture.ticksPerSecond;
    if (shown) judge(shown.pixels, shown.since, time);
    shown = { pixels, since: time };
    if (time > lastEnd) break;
  }
  if (shown)
    judge(shown.pixels, shown.since, Math.max(duration, shown.since + 2 * ROUNDING_SECONDS));
  return unionOf(visible);
}
