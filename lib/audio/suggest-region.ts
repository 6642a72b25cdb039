// Guesses when some words of an utterance are spoken, from their place in it and its pauses.
import { PEAKS_PER_SECOND } from '@/lib/model/media';
import { overlaps, type Range } from '@/lib/model/range';
import { sharesBefore } from '@/lib/model/work';
import { wordsOf } from '@/lib/text/words';

/** Speech is this far from the utterance's quiet frames toward its loud ones, in decibels. */
const SPEECH_SHARE = 0.4;
/** Anything shorter may be the closure of a stop. */
const MIN_PAUSE_FRAMES = 0.15 * PEAKS_PER_SECOND;
/** A word takes as long as its letters and this many more. A digit is a word in itself. */
const LETTERS_PER_WORD = 1.5;
const LETTERS_PER_DIGIT = 5;
/** What it costs to put a pause where there is no punctuation, and to leave one inside a word. */
const UNMARKED_COST = 0.3;
const PASSED_OVER_COST = 0.8;
/** A pause is looked for within this many words of where an even pace would put it. */
const REACH_WORDS = 8;
const MAX_PASSED_OVER = 2;
/** Each edge is moved out by this much, and by more the further it is from a pause. */
const MIN_SLACK_SECONDS = 0.15;
const SLACK_PER_ROOT_SECOND = 0.25;

/** The stretches of speech between pauses, in frames. */
function speechIn(peaks: Uint8Array): Range[] {
  const sorted = peaks.toSorted();
  const [quiet, loud] = [0.05, 0.95].map(
    (share) => sorted[Math.floor(share * peaks.length)]! + 0.5,
  );
  const threshold = quiet! * (loud! / quiet!) ** SPEECH_SHARE;
  const runs: Range[] = [];
  peaks.forEach((peak, frame) => {
    if (peak < threshold) return;
    const last = runs.at(-1);
    if (last && frame - last.end < MIN_PAUSE_FRAMES) last.end = frame + 1;
    else runs.push({ start: frame, end: frame + 1 });
  });
  return runs.length > 0 ? runs : [{ start: 0, end: peaks.length }];
}

/** Says that the stretch of speech `run` starts with `word`. */
interface Anchor {
  run: number;
  word: number;
  cost: number;
  before?: Anchor;
}

/**
 * Puts the pauses between words so that the pace is most even. `spoken` and `letters` are the shares
 * of the utterance that lie before each stretch of speech and each word.
 */
function anchorsOf(
  spoken: number[],
  letters: number[],
  isMarked: (word: number) => boolean,
): Anchor[] {
  const wordCount = letters.length - 1;
  const choices: Anchor[][] = [[{ run: 0, word: 0, cost: 0 }]];
  for (let run = 1; run < spoken.length; run++) {
    const isEnd = run === spoken.length - 1;
    const even = letters.findIndex((share) => share >= spoken[run]!);
    const earlier = choices.slice(isEnd ? 0 : -1 - MAX_PASSED_OVER).flat();
    const first = isEnd ? wordCount : Math.max(1, even - REACH_WORDS);
    const last = isEnd ? wordCount : Math.min(wordCount - 1, even + REACH_WORDS);
    choices.push([]);
    for (let word = first; word <= last; word++) {
      const best: Anchor = { run, word, cost: Infinity };
      for (const before of earlier.filter((each) => each.word < word)) {
        const pace =
          (spoken[run]! - spoken[before.run]!) / (letters[word]! - letters[before.word]!);
        const cost =
          before.cost +
          (word - before.word) * Math.log(pace) ** 2 +
          (run - before.run - 1) * PASSED_OVER_COST +
          (isMarked(word) ? 0 : UNMARKED_COST);
        if (cost < best.cost) Object.assign(best, { cost, before });
      }
      if (best.before) choices[run]!.push(best);
    }
  }
  const anchors: Anchor[] = [];
  for (let anchor = choices.at(-1)![0]; anchor; anchor = anchor.before) anchors.unshift(anchor);
  return anchors;
}

/**
 * A region within `time` that is likely to hold `mention`, for a person to check. `peaks` is the
 * waveform, and `time` is on its clock.
 */
export function suggestRegion(text: string, mention: Range, time: Range, peaks: Uint8Array): Range {
  const origin = Math.max(0, Math.floor(time.start * PEAKS_PER_SECOND));
  const own = peaks.subarray(origin, Math.max(0, Math.ceil(time.end * PEAKS_PER_SECOND)));
  const words = wordsOf(text);
  const first = words.findIndex((word) => overlaps(word, mention));
  if (first < 0 || own.length === 0) return time;

  const runs = speechIn(own);
  const letters = sharesBefore(
    words.map(({ start, end }) => {
      const digits = text.slice(start, end).replace(/\D/g, '').length;
      return end - start + digits * (LETTERS_PER_DIGIT - 1) + LETTERS_PER_WORD;
    }),
  );
  const anchors = anchorsOf(
    sharesBefore(runs.map(({ start, end }) => end - start)),
    letters,
    (word) => /\p{P}/u.test(text.slice(words[word - 1]!.end, words[word]?.start)),
  );

  /** The start (-1) or end (1) of a word, moved outward by how far it may be off. */
  function edgeOf(word: number, direction: 1 | -1): number {
    const next = anchors.findIndex((anchor) => anchor.word > word);
    const [from, to] = [anchors[next - 1]!, anchors[next]!];
    const start = (origin + runs[from.run]!.start) / PEAKS_PER_SECOND;
    const end = (origin + runs[to.run - 1]!.end) / PEAKS_PER_SECOND;
    const before = letters[direction > 0 ? word + 1 : word]! - letters[from.word]!;
    const edge = start + ((end - start) * before) / (letters[to.word]! - letters[from.word]!);
    const fromPause = Math.max(0, Math.min(edge - start, end - edge));
    return edge + direction * (MIN_SLACK_SECONDS + SLACK_PER_ROOT_SECOND * Math.sqrt(fromPause));
  }

  const last = words.findLastIndex((word) => overlaps(word, mention));
  return {
    start: Math.max(time.start, edgeOf(first, -1)),
    end: Math.min(time.end, edgeOf(last, 1)),
  };
}
