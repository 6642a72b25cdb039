// Cuts a long recording and its script into sections that can be aligned each by itself.
import type { Range } from '@/lib/model/range';
import { FRAMES_PER_SECOND } from './cepstra';
import { chainOf, inventoryOf, type ScriptWord } from './chain';
import { locate } from './locate';
import { type Matrix, matrixOf } from './matrix';
import type { Network } from './network';
import type { WordEdges } from './posteriors';
import { relateToAnySpeech, resemblances, toLikelihoods } from './scores';
import { COARSE, inSeconds, USUAL_PHONE_SECONDS } from './section';

export interface Section {
  frames: Range;
  words: Range;
}

/** Long enough to learn a voice from, and short enough to follow a change of voice or room. */
const MIN_SECONDS = 150;
const MAX_SECONDS = 300;
const BATCH_STEPS = 2048;
const COARSE_WEIGHT = 0.45;
/** A cut is judged by so many words on each side. */
const CONTEXT_WORDS = 4;

function roughTimings(
  network: Network,
  cepstra: Matrix,
  words: readonly ScriptWord[],
): WordEdges[] {
  const inventory = inventoryOf(words);
  const mixing = resemblances(network, inventory, COARSE.parts);
  const scores = matrixOf(Math.ceil(cepstra.rows / COARSE.stride), mixing.columns);
  for (let step = 0; step < scores.rows; step += BATCH_STEPS) {
    const count = Math.min(BATCH_STEPS, scores.rows - step);
    const outputs = network.run(cepstra, {
      first: step * COARSE.stride + 1,
      count,
      stride: COARSE.stride,
    }).scores;
    toLikelihoods(network.kernels, outputs, COARSE_WEIGHT);
    scores.values.set(network.kernels.product(outputs, mixing).values, step * scores.columns);
  }
  // Typed words get no bonus here: over hours, it would let talk that nobody typed use up the
  // transcript.
  relateToAnySpeech(scores, inventory, { ...COARSE, bonus: 0 }, USUAL_PHONE_SECONDS);
  const { timings } = locate(chainOf(words, inventory, COARSE, USUAL_PHONE_SECONDS), scores);
  return timings.map((timing) => inSeconds(timing, COARSE));
}

/** How good a place the gap before a word is for a cut: a pause, amid words whose places are certain. */
function meritOf(timings: readonly WordEdges[], word: number): number {
  const pause = timings[word]!.start.early - timings[word - 1]!.end.late;
  const around = timings.slice(Math.max(0, word - CONTEXT_WORDS), word + CONTEXT_WORDS);
  return around.reduce((sum, { peak }) => sum + peak, Math.min(0.5, pause));
}

export function sectionsOf(
  network: Network,
  cepstra: Matrix,
  words: readonly ScriptWord[],
): Section[] {
  const duration = cepstra.rows / FRAMES_PER_SECOND;
  const timings = duration > MAX_SECONDS ? roughTimings(network, cepstra, words) : [];
  const sections: Section[] = [];
  let from = { seconds: 0, word: 0 };
  function cutAt(to: typeof from): void {
    const [start, end] = [from, to].map(({ seconds }) => Math.round(seconds * FRAMES_PER_SECOND));
    sections.push({
      frames: { start: start!, end: end! },
      words: { start: from.word, end: to.word },
    });
    from = to;
  }
  while (duration - from.seconds > MAX_SECONDS) {
    const earliest = from.seconds + MIN_SECONDS;
    const latest = Math.min(from.seconds + MAX_SECONDS, duration - MIN_SECONDS);
    let best: (typeof from & { merit: number }) | undefined;
    let word = from.word;
    for (; word < words.length && timings[word]!.start.median <= latest; word++) {
      const seconds =
        word > 0 ? (timings[word - 1]!.end.median + timings[word]!.start.median) / 2 : 0;
      const merit = seconds >= earliest ? meritOf(timings, word) : -Infinity;
      if (merit > (best?.merit ?? -Infinity)) best = { seconds, word, merit };
    }
    // Where no word begins for minutes, the cut goes in the middle of that stretch.
    cutAt(best ?? { seconds: (earliest + latest) / 2, word });
  }
  cutAt({ seconds: duration, word: words.length });
  return sections;
}
