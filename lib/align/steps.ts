// One step of the forward and of the backward algorithm, over a window of a chain's words.
// Both work in place on plain probabilities. Scores are near 1, so a block of steps needs no scaling.
import type { Range } from '@/lib/model/range';
import { type Chain, GAP_STATES } from './chain';
import type { Matrix } from './matrix';

/** What is left of an unspoken passage's chance with each further word. */
const PASSAGE_DECAY = 0.999;
/** The chance that a pause ends in a filler and not in the next word, and that a filler ends in a pause. */
const PAUSE_TO_FILLER = 0.1;
const FILLER_TO_PAUSE = 0.6;

/** `mass` holds the states of the window's words. Untyped sound always scores 1. */
export function stepForward(
  chain: Chain,
  window: Range,
  mass: Float64Array,
  scores: Matrix,
  step: number,
): void {
  const { first, junctions, column, stay, bypass } = chain;
  const pauseStay = chain.gapStay[0]!;
  const fillerStay = chain.gapStay[1]!;
  const talkStay = chain.gapStay[2]!;
  const { values } = scores;
  const row = step * scores.columns;
  const silence = values[row + scores.columns - 1]!;
  const base = first[window.start]!;
  const taken = 1 - bypass;
  // The probability that moves on within this step: from state to state, past one word, and past a
  // passage.
  let flow = 0;
  let overWord = 0;
  let overPassage = 0;
  for (let word = window.start; word < window.end; word++) {
    const { pause, filler, talk, omit, leave, resume } = junctions[word]!;
    const gap = first[word]! - base;
    const inPause = mass[gap]!;
    const inFiller = mass[gap + 1]!;
    const inTalk = mass[gap + 2]!;
    const pauseEnds = inPause * (1 - pauseStay);
    const fillerEnds = inFiller * (1 - fillerStay);
    mass[gap] = (inPause * pauseStay + flow * pause + fillerEnds * FILLER_TO_PAUSE) * silence;
    mass[gap + 1] = inFiller * fillerStay + flow * filler + pauseEnds * PAUSE_TO_FILLER;
    mass[gap + 2] = inTalk * talkStay + flow * talk;
    const arrived =
      flow * (1 - pause - filler - talk) +
      pauseEnds * (1 - PAUSE_TO_FILLER) +
      fillerEnds * (1 - FILLER_TO_PAUSE) +
      inTalk * (1 - talkStay);
    const ready = arrived + overWord + overPassage * resume;
    overPassage = overPassage * PASSAGE_DECAY + arrived * leave;
    overWord = ready * omit;
    flow = ready - overWord;
    for (let state = first[word]! + GAP_STATES, end = first[word + 1]!; state < end; state++) {
      const before = mass[state - base]!;
      const staying = before * stay[state]!;
      mass[state - base] = (staying + flow * taken) * values[row + column[state]!]!;
      flow = before - staying + flow * bypass;
    }
  }
}

/**
 * The transpose of `stepForward`. With `closing`, it adds each state's chance of reaching the end
 * of the script when the sound ends.
 */
export function stepBackward(
  chain: Chain,
  window: Range,
  mass: Float64Array,
  scores: Matrix,
  step: number,
  closing = false,
): void {
  const { first, junctions, column, stay, bypass } = chain;
  const pauseStay = chain.gapStay[0]!;
  const fillerStay = chain.gapStay[1]!;
  const talkStay = chain.gapStay[2]!;
  const { values } = scores;
  const row = step * scores.columns;
  const silence = values[row + scores.columns - 1]!;
  const base = first[window.start]!;
  const taken = 1 - bypass;
  const last = junctions.length - 1;
  let flow = closing && window.end > last ? 1 : 0;
  let overWord = 0;
  let overPassage = closing && window.end <= last ? PASSAGE_DECAY ** (last - window.end) : 0;
  for (let word = window.end - 1; word >= window.start; word--) {
    const { pause, filler, talk, omit, leave, resume } = junctions[word]!;
    for (let state = first[word + 1]! - 1, end = first[word]! + GAP_STATES; state >= end; state--) {
      const after = mass[state - base]! * values[row + column[state]!]!;
      mass[state - base] = flow + (after - flow) * stay[state]!;
      flow = after * taken + flow * bypass;
    }
    const ready = flow * (1 - omit) + overWord * omit;
    const arrived = ready + overPassage * leave;
    overPassage = overPassage * PASSAGE_DECAY + ready * resume;
    overWord = ready;
    const gap = first[word]! - base;
    const inPause = mass[gap]! * silence;
    const inFiller = mass[gap + 1]!;
    const inTalk = mass[gap + 2]!;
    const pauseEnds = arrived + (inFiller - arrived) * PAUSE_TO_FILLER;
    const fillerEnds = arrived + (inPause - arrived) * FILLER_TO_PAUSE;
    mass[gap] = pauseEnds + (inPause - pauseEnds) * pauseStay;
    mass[gap + 1] = fillerEnds + (inFiller - fillerEnds) * fillerStay;
    mass[gap + 2] = arrived + (inTalk - arrived) * talkStay;
    flow =
      arrived * (1 - pause - filler - talk) + inPause * pause + inFiller * filler + inTalk * talk;
  }
}
