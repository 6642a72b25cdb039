// Which words can be trusted, and how far each may reach.
import type { Range } from '@/lib/model/range';
import type { WordTime } from '@/lib/model/word-times';
import type { Placed } from './section';

export type JudgedTime = Pick<WordTime, 'time' | 'sure' | 'within'>;

/** A sure word is this likely at its best moment, and neither of its edges is vaguer than this. */
const MIN_PEAK = 0.8;
const MAX_SPREAD_SECONDS = 0.4;
/**
 * A sure word's evidence, added to that of some words on each side, comes to at least
 * `MIN_SUPPORT`.
 */
const MIN_SUPPORT = 8;
const SUPPORT_WORDS = 8;
/** What each second between two words takes from the support that they give each other. */
const GAP_COST = 1;
/** A word fades, or begins with a breath, so it may reach this far into a pause. */
const FADE_SECONDS = 0.2;
/** An unsure word may lie this far beyond its own spread, unless a sure word is in the way. */
const REACH_SECONDS = 1;
const DOUBT_SECONDS = 0.15;

export function isFound({ start, end }: Placed): boolean {
  return end.median > start.median;
}

/** The best sum of evidence over a run of words that goes from this one in one direction. */
function supportFrom(placed: readonly Placed[], word: number, direction: 1 | -1): number {
  let [sum, best] = [0, 0];
  for (
    let at = word + direction, count = 0;
    placed[at] && count < SUPPORT_WORDS;
    at += direction, count++
  ) {
    const [before, after] =
      direction > 0 ? [placed[at - 1]!, placed[at]!] : [placed[at]!, placed[at + 1]!];
    sum += placed[at]!.evidence - GAP_COST * (after.start.median - before.end.median);
    best = Math.max(best, sum);
  }
  return best;
}

function isSure(placed: readonly Placed[], word: number): boolean {
  const { start, end, peak, evidence } = placed[word]!;
  return (
    isFound(placed[word]!) &&
    peak >= MIN_PEAK &&
    Math.max(start.late - start.early, end.late - end.early) <= MAX_SPREAD_SECONDS &&
    evidence + supportFrom(placed, word, -1) + supportFrom(placed, word, 1) >= MIN_SUPPORT
  );
}

/** `bounds` are those of the sound in which the words were sought. */
export function verdictsOn(placed: readonly Placed[], bounds: Range): JudgedTime[] {
  const sure = placed.map((_, at) => isSure(placed, at));
  const nextSure: number[] = [];
  for (let at = placed.length - 1, seconds = bounds.end; at >= 0; at--) {
    nextSure[at] = seconds;
    if (sure[at]) seconds = placed[at]!.start.late;
  }
  let lastSure = bounds.start;
  return placed.map((word, at) => {
    const { start, end } = word;
    const room = sure[at]
      ? {
          start: Math.max(start.median - FADE_SECONDS, placed[at - 1]?.end.median ?? -Infinity),
          end: Math.min(end.median + FADE_SECONDS, placed[at + 1]?.start.median ?? Infinity),
        }
      : {
          start: Math.max(lastSure, start.early - REACH_SECONDS),
          end: Math.min(nextSure[at]!, end.late + REACH_SECONDS),
        };
    if (sure[at]) lastSure = end.early;
    const doubt = sure[at] ? 0 : DOUBT_SECONDS;
    return {
      ...(isFound(word) && { time: { start: start.median, end: end.median } }),
      sure: sure[at]!,
      within: {
        start: Math.max(bounds.start, Math.min(start.early, room.start) - doubt),
        end: Math.min(bounds.end, Math.max(end.late, room.end) + doubt),
      },
    };
  });
}
