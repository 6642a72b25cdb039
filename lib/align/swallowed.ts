// In fast or overlapping talk a word can be too brief or too faint to be found. It is still spoken
// where the transcript has it, between the words that were found.
import type { ScriptWord } from './chain';
import type { Placed } from './section';
import { isFound } from './sureness';

/** A longer run of missing words is a passage that nobody said. */
const MAX_RUN_WORDS = 4;
const PHONE_SECONDS = 0.025;
/**
 * The most time that a found word gives up to a swallowed neighbour, which may not be spoken after
 * all.
 */
const SPARE_SECONDS = 0.05;
const SPARE_SHARE = 0.3;

/** Whether an utterance, or the script, begins or ends before this word. */
function breaksAt(words: readonly ScriptWord[], word: number): boolean {
  return word === 0 || (words[word]?.opens ?? true);
}

function spareOf(word: Placed): number {
  return Math.min(SPARE_SECONDS, (word.end.median - word.start.median) * SPARE_SHARE);
}

/**
 * Gives a short time to each of the words from `first` up to `last`, without making any of them
 * surer.
 */
function squeezeIn(
  placed: Placed[],
  words: readonly ScriptWord[],
  first: number,
  last: number,
): void {
  const [before, after] = [placed[first - 1], placed[last]];
  const lengths = words.slice(first, last).map(({ phones }) => phones.length);
  const phones = lengths.reduce((sum, length) => sum + length);
  const half = (phones * PHONE_SECONDS) / 2;
  // The missing words go beside the found word of their own utterance, however long the pause on
  // their other side.
  const likeliest = breaksAt(words, first)
    ? after!.start.median
    : breaksAt(words, last)
      ? before!.end.median
      : placed[first]!.start.median;
  const start = Math.max(likeliest - half, before ? before.end.median - spareOf(before) : 0);
  const end = Math.min(likeliest + half, after ? after.start.median + spareOf(after) : likeliest);
  if (before) before.end.median = Math.min(before.end.median, start);
  if (after) after.start.median = Math.max(after.start.median, end);
  let at = start;
  lengths.forEach((length, position) => {
    const word = placed[first + position]!;
    word.start.median = at;
    word.end.median = at += ((end - start) * length) / phones;
  });
}

/** Changes `placed`. Asides, and whole utterances that were not found, are left without a time. */
export function placeSwallowed(placed: Placed[], words: readonly ScriptWord[]): void {
  for (let first = 0, last: number; first < placed.length; first = last + 1) {
    for (last = first; last < placed.length && !isFound(placed[last]!);) last++;
    const run = words.slice(first, last);
    if (run.length === 0 || run.length > MAX_RUN_WORDS || run.some(({ isAside }) => isAside))
      continue;
    let breaks = 0;
    for (let at = first; at <= last; at++) if (breaksAt(words, at)) breaks++;
    if (breaks <= 1) squeezeIn(placed, words, first, last);
  }
}
