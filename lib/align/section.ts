// Aligns a few minutes of sound: a coarse pass, a fine one, and both again once the voice has been
// learnt from them.
import type { Range } from '@/lib/model/range';
import { Adapter } from './adapt';
import { FRAMES_PER_SECOND } from './cepstra';
import { chainOf, type Grain, type Inventory, inventoryOf, type ScriptWord } from './chain';
import { locate } from './locate';
import { type Matrix, matrixOf } from './matrix';
import type { Network } from './network';
import { type Edge, type Posteriors, posteriorsOf, type WordEdges } from './posteriors';
import { relateToAnySpeech, resemblances, toLikelihoods } from './scores';
import { Trellis } from './trellis';

const FINE: Grain = { stride: 2, parts: 2, bypass: 0.08, bonus: 0.02 };
export const COARSE: Grain = { stride: 4, parts: 1, bypass: 0.15, bonus: 0.01 };
export const USUAL_PHONE_SECONDS = 0.08;
/** The fine pass may stray this far from the coarse one. */
const CORRIDOR_SECONDS = 1;
const CORRIDOR_WORDS = 2;
/**
 * How much the network counts, and how much what was learnt from the recording. Both are far under
 * 1, as neighbouring frames say much the same, and a voice can be learnt from a wrong alignment.
 */
const GENERAL_WEIGHT = 0.22;
const OWN_WEIGHT = 0.08;
const ROUNDS = 3;
const CLEAR_PEAK = 0.9;
/**
 * With the first share of clear words, the next round skips its coarse pass. With the second, there
 * is no next round.
 */
const LOCATED_SHARE = 0.85;
const SETTLED_SHARE = 0.9;

/** A word's timing in seconds, with the acoustic evidence for it. */
export interface Placed extends WordEdges {
  /** The log of how much better its own phones fit than any would. */
  evidence: number;
}

export function inSeconds({ start, end, peak }: WordEdges, { stride }: Grain, from = 0): WordEdges {
  const toSeconds = (step: number): number => from + (step * stride) / FRAMES_PER_SECOND;
  const edge = ({ early, median, late }: Edge): Edge => ({
    early: toSeconds(early),
    median: toSeconds(median),
    late: toSeconds(late),
  });
  return { start: edge(start), end: edge(end), peak };
}

/** Fine likelihoods as coarse ones: the mean over a phone's parts, and the product over the steps. */
function coarsened(fine: Matrix, phones: number): Matrix {
  const steps = COARSE.stride / FINE.stride;
  const coarse = matrixOf(Math.ceil(fine.rows / steps), phones + 1);
  const out = coarse.values.fill(1);
  const { values, columns } = fine;
  for (let step = 0; step < fine.rows; step++) {
    const row = Math.floor(step / steps) * coarse.columns;
    let at = step * columns;
    for (let phone = 0; phone < phones; phone++) {
      let sum = 0;
      for (let part = 0; part < FINE.parts; part++) sum += values[at++]!;
      out[row + phone]! *= sum / FINE.parts;
    }
    out[row + phones]! *= values[at]!;
  }
  return coarse;
}

/** Runs the fine pass where `rough`, in seconds, leaves room for each word. */
function refine(trellis: Trellis, rough: readonly WordEdges[]): Posteriors {
  let [first, last] = [0, 0];
  for (let block = 0; block < trellis.blocks; block++) {
    const { start, end } = trellis.stepsOf(block);
    const [from, to] = [start, end].map((step) => (step * FINE.stride) / FRAMES_PER_SECOND);
    while (first < rough.length && rough[first]!.end.late < from! - CORRIDOR_SECONDS) first++;
    while (last < rough.length && rough[last]!.start.early <= to! + CORRIDOR_SECONDS) last++;
    trellis.advance({
      start: Math.max(0, first - CORRIDOR_WORDS),
      end: Math.min(rough.length, last + CORRIDOR_WORDS) + 1,
    });
  }
  return posteriorsOf(trellis);
}

/** How long an average phone lasts in the words that were found. */
function paceOf(words: readonly ScriptWord[], { timings }: Posteriors): number {
  let length = 20;
  let seconds = length * USUAL_PHONE_SECONDS;
  timings.forEach(({ start, end, peak }, at) => {
    if (peak < CLEAR_PEAK) return;
    seconds += ((end.median - start.median) * FINE.stride) / FRAMES_PER_SECOND;
    for (const phone of words[at]!.phones) length += phone.length;
  });
  return seconds / length;
}

/** Whether so many words have a clear place that more rounds would change little. */
function isSettled(words: readonly ScriptWord[], { timings }: Posteriors, share: number): boolean {
  const spoken = timings.filter((_, at) => !words[at]!.isAside);
  return spoken.filter(({ peak }) => peak >= CLEAR_PEAK).length >= spoken.length * share;
}

function multiplyBy(values: Float32Array, factors: Float32Array): void {
  for (let at = 0; at < values.length; at++) values[at]! *= factors[at]!;
}

/** Changes `scores` from likelihoods to the scores that the fine pass used. */
function decode(
  words: readonly ScriptWord[],
  inventory: Inventory,
  scores: Matrix,
  before?: Posteriors,
): Posteriors {
  const pace = before ? paceOf(words, before) : USUAL_PHONE_SECONDS;
  let rough = before?.timings.map((timing) => inSeconds(timing, FINE));
  if (!rough || !isSettled(words, before!, LOCATED_SHARE)) {
    const coarse = coarsened(scores, inventory.phones.length);
    relateToAnySpeech(coarse, inventory, COARSE, pace);
    const { timings } = locate(chainOf(words, inventory, COARSE, pace), coarse);
    rough = timings.map((timing) => inSeconds(timing, COARSE));
  }
  relateToAnySpeech(scores, inventory, FINE, pace);
  const trellis = new Trellis(chainOf(words, inventory, FINE, pace), scores);
  return refine(trellis, rough);
}

export function alignSection(
  network: Network,
  cepstra: Matrix,
  frames: Range,
  words: readonly ScriptWord[],
  inventory: Inventory = inventoryOf(words),
): Placed[] {
  const { kernels } = network;
  const steps = Math.ceil((frames.end - frames.start) / FINE.stride);
  const { hidden, scores: outputs } = network.run(cepstra, {
    first: frames.start,
    count: steps,
    stride: FINE.stride,
  });
  toLikelihoods(kernels, outputs, GENERAL_WEIGHT);
  const general = kernels.product(outputs, resemblances(network, inventory, FINE.parts));
  const adapter = new Adapter(kernels, hidden);

  let scores: Matrix = { ...general, values: general.values.slice() };
  let found = decode(words, inventory, scores);
  for (let round = 0; round < ROUNDS; round++) {
    scores = adapter.scores(found, general.columns);
    toLikelihoods(kernels, scores, OWN_WEIGHT);
    multiplyBy(scores.values, general.values);
    found = decode(words, inventory, scores, found);
    if (isSettled(words, found, SETTLED_SHARE)) break;
  }

  return found.timings.map((timing) => {
    let evidence = 0;
    for (let step = timing.start.median; step < timing.end.median; step++)
      evidence += Math.log(scores.values[step * scores.columns + found.columns[step]!]!);
    return { ...inSeconds(timing, FINE, frames.start / FRAMES_PER_SECOND), evidence };
  });
}
