// The forward algorithm over a moving window of words. It keeps only the state between blocks of steps.
import type { Range } from '@/lib/model/range';
import type { Chain } from './chain';
import type { Matrix } from './matrix';
import { stepForward } from './steps';

const BLOCK_STEPS = 32;

/** The probabilities of the states of a window of words. */
export interface Slice {
  window: Range;
  mass: Float64Array;
}

/** The same probabilities in another window, with 0 for the states that are new. */
export function inWindow({ first }: Chain, { window, mass }: Slice, wanted: Range): Slice {
  const result = new Float64Array(first[wanted.end]! - first[wanted.start]!);
  const [from, to] = [
    first[Math.max(window.start, wanted.start)]!,
    first[Math.min(window.end, wanted.end)]!,
  ];
  const base = first[window.start]!;
  if (from < to) result.set(mass.subarray(from - base, to - base), from - first[wanted.start]!);
  return { window: wanted, mass: result };
}

/** Scales the probabilities to a sum of 1, and gives the sum that they had. */
export function normalise(mass: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < mass.length; at++) sum += mass[at]!;
  const scale = sum > 0 ? 1 / sum : 0;
  for (let at = 0; at < mass.length; at++) mass[at]! *= scale;
  return sum;
}

/** From the first to the last word that has a state with more than this share of the greatest probability. */
export function likelyWords({ first }: Chain, { window, mass }: Slice, share: number): Range {
  let most = 0;
  for (let at = 0; at < mass.length; at++) if (mass[at]! > most) most = mass[at]!;
  if (most === 0) return window;
  const isLikely = (value: number): boolean => value >= most * share;
  const base = first[window.start]!;
  const [firstState, lastState] = [
    base + mass.findIndex(isLikely),
    base + mass.findLastIndex(isLikely),
  ];
  let { start, end } = window;
  while (first[start + 1]! <= firstState) start++;
  while (first[end - 1]! > lastState) end--;
  return { start, end };
}

export class Trellis {
  /** The state before each block, and after the last one that was run. */
  readonly slices: Slice[];
  /** For each block, the log of how much better the script explains it than any phones would. */
  readonly gains: number[] = [];
  readonly blocks: number;

  constructor(
    readonly chain: Chain,
    readonly scores: Matrix,
  ) {
    this.blocks = Math.ceil(scores.rows / BLOCK_STEPS);
    const window = { start: 0, end: 1 };
    const start = inWindow(chain, { window, mass: new Float64Array(chain.first[1]!) }, window);
    // The first gap is left at once as often as not, so that a word can begin with the sound.
    start.mass.set([0.6, 0.2, 0.2]);
    this.slices = [start];
  }

  stepsOf(block: number): Range {
    return {
      start: block * BLOCK_STEPS,
      end: Math.min(this.scores.rows, (block + 1) * BLOCK_STEPS),
    };
  }

  /** Runs one block on a slice, in place, and gives its gain. */
  run({ window, mass }: Slice, block: number): number {
    const { start, end } = this.stepsOf(block);
    for (let step = start; step < end; step++)
      stepForward(this.chain, window, mass, this.scores, step);
    return Math.log(normalise(mass));
  }

  /** Runs the next block, in which only these words may be spoken. */
  advance(window: Range): void {
    const slice = inWindow(this.chain, this.slices.at(-1)!, window);
    this.gains.push(this.run(slice, this.gains.length));
    this.slices.push(slice);
  }

  /** Forgets this block and those after it. */
  rewind(block: number): void {
    this.gains.length = block;
    this.slices.length = block + 1;
  }
}
