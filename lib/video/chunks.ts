// A picture is encoded in chunks that decode on their own, so that a later render can reuse them.
import type { Mask } from '@/lib/model/mask';
import type { Range } from '@/lib/model/range';
import type { FrameClock } from './mask-frames';
import { masksFrame } from './mask-geometry';

/** A chunk holds the frames that appear in its stretch of time. That may be none. */
export const CHUNK_SECONDS = 2;

/** When a chunk is on screen, in ticks: from its first frame until the next chunk's, or for ever. */
export interface ChunkTime {
  from: number;
  until: number;
}

function chunkCount({ end }: FrameClock): number {
  return Math.ceil(end / CHUNK_SECONDS);
}

/** The last chunk also takes any frames after the end that the file states. */
export function chunkAt(ticks: number, clock: FrameClock): number {
  return Math.min(chunkCount(clock) - 1, Math.floor(ticks / clock.ticksPerSecond / CHUNK_SECONDS));
}

/** The indexes of the chunks that none of `made` stands for. */
export function missingChunks(made: readonly ChunkTime[], clock: FrameClock): number[] {
  const isMade = new Array<boolean>(chunkCount(clock)).fill(false);
  for (const { from, until } of made)
    isMade.fill(true, chunkAt(from, clock), until === Infinity ? undefined : chunkAt(until, clock));
  return isMade.flatMap((each, index) => (each ? [] : index));
}

/** All of the picture in order, or nothing if a frame would be lost or doubled at a seam. */
export function chainOf<Chunk extends ChunkTime>(made: readonly Chunk[]): Chunk[] | undefined {
  const byStart = new Map(made.map((chunk) => [chunk.from, chunk]));
  const chain: Chunk[] = [];
  for (let next = byStart.get(0); next; next = byStart.get(next.until)) chain.push(next);
  return chain.at(-1)?.until === Infinity ? chain : undefined;
}

/** Sorted indexes as unbroken runs, each with its first and its last. */
export function runsOf(indexes: readonly number[]): Range[] {
  const runs: Range[] = [];
  for (const index of indexes) {
    const last = runs.at(-1);
    if (last?.end === index - 1) last.end = index;
    else runs.push({ start: index, end: index });
  }
  return runs;
}

/**
 * A text that is the same for two sets of masks only if they paint the same while `shown` lasts.
 * What a long mask does elsewhere is left out, so that mending one keyframe spoils few chunks.
 */
export function describeMasks(masks: readonly Mask[], shown: Range): string {
  const described = masks
    .filter((mask) => masksFrame(mask, shown))
    .map(({ start, end, keyframes }) => {
      const times = keyframes.map(({ time }) => time);
      const first = times.reduce(
        (a, b) => (b < Math.min(shown.start, end) && b > a ? b : a),
        -Infinity,
      );
      const last = times.reduce((a, b) => (b > shown.end && b < a ? b : a), Infinity);
      const path = keyframes
        .filter(({ time }) => time >= first && time <= last)
        .map(({ time, x, y, width, height }) => [time, x, y, width, height]);
      return JSON.stringify([Math.max(start, shown.start), Math.min(end, shown.end), path]);
    });
  return described.sort().join();
}
