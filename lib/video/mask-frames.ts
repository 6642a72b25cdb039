import type { Mask } from '@/lib/model/mask';
import { boxesForFrame } from './mask-geometry';
import { paintBlack, type FrameLayout } from './paint';

export interface Frame {
  /** When it appears, counted from the first frame. */
  ticks: number;
  pixels: Uint8Array;
  /** Lets the decoder put a later frame into `pixels`. Nothing may read them afterwards. */
  release?(): void;
}

export interface ShownFrame extends Frame {
  /** When the next one appears. For the last it is infinite. */
  until: number;
}

export interface FrameClock {
  ticksPerSecond: number;
  frameRate: number;
  /** Seconds at which the picture ends. */
  end: number;
}

/**
 * A last frame that lasts longer than this many usual frames, as in a screen recording, counts as
 * held.
 */
const HELD_FRAMES = 2.5;

/** Paints the masks into the frames. How long a frame is on screen is known from the next one. */
export async function* maskFrames(
  frames: AsyncIterable<Frame>,
  masks: readonly Mask[],
  layout: FrameLayout,
  { ticksPerSecond, frameRate, end }: FrameClock,
): AsyncGenerator<ShownFrame> {
  function painted(frame: Frame, until: number): ShownFrame {
    const shown = { start: frame.ticks / ticksPerSecond, end: until / ticksPerSecond };
    for (const mask of masks) {
      for (const box of boxesForFrame(mask, shown)) paintBlack(frame.pixels, layout, box);
    }
    return { ...frame, until };
  }

  let previous: Frame | undefined;
  for await (const frame of frames) {
    if (previous) yield painted(previous, frame.ticks);
    previous = frame;
  }
  if (!previous) return;
  // Players leave the last frame on screen for as long as the sound goes on.
  const last = painted(previous, Infinity);
  yield last;
  // An encoder is told only when frames start, so a held frame is repeated to keep the length.
  if ((end - last.ticks / ticksPerSecond) * frameRate > HELD_FRAMES) {
    yield { ...last, ticks: Math.round((end - 1 / frameRate) * ticksPerSecond) };
  }
}
