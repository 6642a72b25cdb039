// Which words can be trusted, and where the others may be.
import type { Range } from '@/lib/model/range';
import type { WordTime } from '@/lib/model/word-times';
import type { Placed } from './section';

export type Verdict = Pick<WordTime, 'time' | 'sure' | 'within'>;

const MIN_PEAK = 0.9;
const MAX_SPREAD_SECONDS = 0.3;
const MIN_SUPPORT = 8;
const SUPPORT_WORDS = 8;
const GAP_COST = 1;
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
    peak >= MIN_PEAK &&
    Math.max(start.late - start.early, end.late - end.early) <= MAX_SPREAD_SECONDS &&
    evidence + supportFrom(placed, word, -1) + supportFrom(placed, word, 1) >= MIN_SUPPORT
  );
}

export function verdictsOn(placed: readonly Placed[], bounds: Range): Verdict[] {
  const sure = placed.map((word, at) => isFound(word) && isSure(placed, at));
  const nextSure: number[] = [];
  for (let at = placed.length - 1, seconds = bounds.end; at >= 0; at--) {
    nextSure[at] = seconds;
    if (sure[at]) seconds = placed[at]!.start.late;
  }
  let lastSure = bounds.start;
  return placed.map((word, at) => {
    const time = { start: word.start.median, end: word.end.median };
    if (sure[at]) {
      lastSure = word.end.early;
      return { time, sure: true };
    }
    const within = {
      start: Math.max(
        bounds.start,
        Math.min(word.start.early, Math.max(lastSure, word.start.early - REACH_SECONDS)) -
          DOUBT_SECONDS,
      ),
      end: Math.min(
        bounds.end,
        Math.max(word.end.late, Math.min(nextSure[at]!, word.end.late + REACH_SECONDS)) +
          DOUBT_SECONDS,
      ),
    };
    return { ...(isFound(word) && { time }), sure: false, within };
  });
}
