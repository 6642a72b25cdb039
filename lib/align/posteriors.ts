// The backward pass, which turns a trellis into each word's times and their spread.
import type { Range } from '@/lib/model/range';
import { GAP_STATES } from './chain';
import { stepBackward, stepForward } from './steps';
import { inWindow, likelyWords, normalise, type Slice, type Trellis } from './trellis';

/** An edge of a word, in steps: the earliest that is plausible, the median and the latest. */
export interface Edge {
  early: number;
  median: number;
  late: number;
}

export interface WordEdges {
  start: Edge;
  end: Edge;
  /** The probability that the word is being spoken, at the step where that is greatest. */
  peak: number;
}

export interface Posteriors {
  /** For each word. One that is not spoken ends where it starts. */
  timings: WordEdges[];
  /** For each step, the likeliest column of scores and its probability. */
  columns: Uint16Array;
  weights: Float32Array;
}

/** Paths that are less likely than this, beside the best, are left out. */
const NEGLIGIBLE = 1e-7;
/** The chance that an edge lies before its earliest time, and that it lies after its latest. */
const TAIL = 0.02;

/** The words on the likely paths, where the forward and the backward probabilities meet. */
function meeting(trellis: Trellis, forward: Slice, backward: Slice): Range {
  const joint = inWindow(trellis.chain, forward, backward.window);
  for (let at = 0; at < joint.mass.length; at++) joint.mass[at]! *= backward.mass[at]!;
  return likelyWords(trellis.chain, joint, NEGLIGIBLE);
}

/**
 * Counts, for each edge in the script, the steps at which the speech has not yet reached it with a
 * certain probability. That count is the edge's quantile. Word n starts at edge 2n and ends at 2n + 1.
 */
class EdgeCounts {
  /** For each quantile and edge, the steps at which this is the first edge that lies ahead. */
  private readonly counts: Int32Array[];
  private readonly quantiles = [1 - TAIL, 0.5, TAIL];

  constructor(words: number) {
    this.counts = this.quantiles.map(() => new Int32Array(2 * words + 2));
  }

  /** `shares` has the probability of each gap and word in turn, from the one that ends at `firstEdge`. */
  add(firstEdge: number, shares: Float64Array, total: number): void {
    let at = 0;
    let sum = shares[0]!;
    for (let quantile = 2; quantile >= 0; quantile--) {
      while (sum < this.quantiles[quantile]! * total && at < shares.length - 1)
        sum += shares[++at]!;
      this.counts[quantile]![firstEdge + at]!++;
    }
  }

  edges(): Edge[] {
    let [early, median, late] = [0, 0, 0];
    return Array.from(this.counts[0]!, (count, edge) => ({
      early: (early += count),
      median: (median += this.counts[1]![edge]!),
      late: (late += this.counts[2]![edge]!),
    }));
  }
}

export function posteriorsOf(trellis: Trellis): Posteriors {
  const { chain, scores, slices } = trellis;
  const { first, column } = chain;
  const words = first.length - 2;
  const edgeCounts = new EdgeCounts(words);
  const peaks = new Float32Array(words + 1);
  const columns = new Uint16Array(scores.rows);
  const weights = new Float32Array(scores.rows);
  const silence = scores.columns - 1;

  function tally(
    step: number,
    { window, mass }: Slice,
    later: Float64Array,
    shift: number,
    shares: Float64Array,
  ): void {
    const base = first[window.start]!;
    let total = 0;
    let paused = 0;
    let best = 0;
    let bestState = 0;
    for (let word = window.start, at = 0; word < window.end; word++) {
      let state = first[word]! - base;
      const pause = mass[state]! * later[state + shift]!;
      const gap =
        pause +
        mass[state + 1]! * later[state + shift + 1]! +
        mass[state + 2]! * later[state + shift + 2]!;
      let sum = 0;
      state += GAP_STATES;
      for (const end = first[word + 1]! - base; state < end; state++) {
        const share = mass[state]! * later[state + shift]!;
        sum += share;
        if (share > best) {
          best = share;
          bestState = state;
        }
      }
      paused += pause;
      total += gap + sum;
      shares[at++] = gap;
      shares[at++] = sum;
    }
    edgeCounts.add(2 * window.start, shares, total);
    if (!(total > 0)) return;
    for (let word = window.start, at = 1; word < window.end; word++, at += 2)
      if (shares[at]! > peaks[word]! * total) peaks[word] = shares[at]! / total;
    columns[step] = paused > best ? silence : column[base + bestState]!;
    weights[step] = Math.max(paused, best) / total;
  }

  const { window: lastWindow, mass: lastMass } = slices.at(-1)!;
  let backward: Slice = { window: lastWindow, mass: new Float64Array(lastMass.length) };
  if (scores.rows > 0) stepBackward(chain, lastWindow, backward.mass, scores, 0, true);
  let reach = meeting(trellis, slices.at(-1)!, backward).end;
  let history = new Float64Array(0);
  for (let block = trellis.blocks - 1; block >= 0; block--) {
    const { start, end } = trellis.stepsOf(block);
    const window = { start: Math.min(reach - 1, slices[block + 1]!.window.start), end: reach };
    backward = inWindow(chain, backward, window);
    normalise(backward.mass);
    const size = backward.mass.length;
    if (history.length < size * (end - start)) history = new Float64Array(2 * size * (end - start));
    for (let step = end - 1; step >= start; step--) {
      history.set(backward.mass, (step - start) * size);
      stepBackward(chain, window, backward.mass, scores, step);
    }
    const likely = meeting(trellis, slices[block]!, backward);
    const forward = inWindow(chain, slices[block]!, { start: likely.start, end: reach });
    const shares = new Float64Array(2 * (reach - likely.start));
    const shift = first[likely.start]! - first[window.start]!;
    for (let step = start; step < end; step++) {
      stepForward(chain, forward.window, forward.mass, scores, step);
      tally(step, forward, history, (step - start) * size + shift, shares);
    }
    reach = likely.end;
  }

  const edges = edgeCounts.edges();
  const timings = Array.from({ length: words }, (_, word) => ({
    start: edges[2 * word]!,
    end: edges[2 * word + 1]!,
    peak: peaks[word]!,
  }));
  return { timings, columns, weights };
}
