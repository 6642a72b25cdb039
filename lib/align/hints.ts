// Uses the transcript's own times as hints. They may be wrong, so the recording is first aligned
// without them, and each counts only where the sure words around it agree with it.
import { groupBy } from '@/lib/model/group-by';
import { contains, extentOf, overlaps, type Range, shifted, widened } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { FRAMES_PER_SECOND } from './cepstra';
import type { ScriptWord } from './chain';
import type { Matrix } from './matrix';
import type { Network } from './network';
import { alignSection } from './section';
import type { TypedWord } from './spoken';
import { type JudgedTime, verdictsOn } from './sureness';

interface Hinted {
  content: Content;
  words: readonly (TypedWord & ScriptWord)[];
}

/** A segment that has times, and the positions of its words in the script. */
interface Utterance {
  time: Range;
  words: number[];
}

/** How far outside its utterance's times a word may lie. */
const SLACK_SECONDS = 0.25;
/** Time stamps in whole seconds, typed by hand, tell no offset finer than this. */
const STAMP_SECONDS = 1.5;
const OVERLAP_SECONDS = 2;
const AGREEING_SHARE = 0.5;
/**
 * An utterance's times are used if those of this many utterances on each side mostly agree with the
 * sound.
 */
const NEIGHBOURS = 8;
/** A longer segment is a stretch between time stamps, which says little about any one word. */
const MAX_UTTERANCE_SECONDS = 30;

function utterancesOf({ content, words }: Hinted): Utterance[] {
  const { get } = indexOf(content);
  const timeOf = (at: number): Range | undefined => {
    const segment = get(words[at]!.segmentId)!;
    return (segment.corrects ? get(segment.corrects.segmentId) : segment)?.time;
  };
  // The paragraphs between two time stamps have the same times.
  const keyOf = (at: number): string => `${timeOf(at)!.start} ${timeOf(at)!.end}`;
  const timed = [...words.keys()].filter(timeOf);
  return Array.from(groupBy(timed, keyOf).values(), (own) => ({
    time: timeOf(own[0]!)!,
    words: own,
  }));
}

function sureTimes({ words }: Utterance, verdicts: readonly JudgedTime[]): Range[] {
  return words.flatMap((at) => (verdicts[at]!.sure ? verdicts[at]!.time! : []));
}

/** The stretch that most of the ranges share, and how many do. */
function mostShared(ranges: readonly Range[]): Range & { count: number } {
  const edges = ranges
    .flatMap(({ start, end }) => [
      { at: start, change: 1 },
      { at: end, change: -1 },
    ])
    .sort((a, b) => a.at - b.at || b.change - a.change);
  let best = { start: 0, end: 0, count: 0 };
  let count = 0;
  edges.forEach(({ at, change }, position) => {
    count += change;
    if (count > best.count) best = { start: at, end: edges[position + 1]!.at, count };
  });
  return best;
}

/** Seconds into the recording at which the transcript's time 0 lies. It is 0 if that fits as well as any. */
export function offsetFrom(script: Hinted, verdicts: readonly JudgedTime[]): number | undefined {
  const allowed = utterancesOf(script).flatMap((utterance) => {
    const times = sureTimes(utterance, verdicts);
    if (times.length === 0) return [];
    const { time } = utterance;
    const spoken = extentOf(times);
    const isStamped = Number.isInteger(time.start) && Number.isInteger(time.end);
    const offsets = { start: spoken.end - time.end, end: spoken.start - time.start };
    return widened(offsets, isStamped ? STAMP_SECONDS : SLACK_SECONDS);
  });
  const best = mostShared(allowed.filter(({ start, end }) => start <= end));
  if (best.count === 0 || best.count < allowed.length * AGREEING_SHARE) return undefined;
  const atZero = allowed.filter(({ start, end }) => start <= 0 && 0 <= end).length;
  return atZero >= best.count * 0.9 ? 0 : Math.round((best.start + best.end) * 50) / 100;
}

/** A word that is heard just outside its utterance may be another speaker's. Far outside, the times are wrong. */
function doubted(verdict: JudgedTime, room: Range): JudgedTime {
  const { time, within } = verdict;
  if (!time || !within || contains(room, time)) return verdict;
  const reach = widened(time, OVERLAP_SECONDS);
  if (!overlaps(reach, room)) return verdict;
  const near = { start: Math.max(room.start, reach.start), end: Math.min(room.end, reach.end) };
  return { time, sure: false, within: extentOf([within, near]) };
}

/**
 * Aligns by itself each utterance that has words which were not found in it, as happens where two
 * people speak at once. Its unsure words are then known to lie within it.
 */
export function withHints(
  network: Network,
  script: Hinted,
  cepstra: Matrix,
  verdicts: readonly JudgedTime[],
  offset: number,
): JudgedTime[] {
  const utterances = utterancesOf(script);
  const roomOf = ({ time }: Utterance): Range => widened(shifted(time, offset), SLACK_SECONDS);
  const agrees = utterances.map((utterance) => {
    const times = sureTimes(utterance, verdicts);
    return times.length > 0 ? contains(roomOf(utterance), extentOf(times)) : undefined;
  });
  const result = [...verdicts];
  utterances.forEach((utterance, position) => {
    const around = agrees.slice(Math.max(0, position - NEIGHBOURS), position + NEIGHBOURS + 1);
    const isBorneOut =
      around.filter((each) => each).length > around.filter((each) => each === false).length;
    const { start, end } = roomOf(utterance);
    const room = {
      start: Math.max(0, start),
      end: Math.min(cepstra.rows / FRAMES_PER_SECOND, end),
    };
    const seconds = room.end - room.start;
    if (!isBorneOut || seconds <= 0 || seconds > MAX_UTTERANCE_SECONDS) return;
    if (agrees[position] === false) {
      for (const at of utterance.words) result[at] = doubted(verdicts[at]!, room);
      return;
    }
    const unsure = utterance.words.filter((at) => !verdicts[at]!.sure);
    const isAstray = (at: number): boolean =>
      !verdicts[at]!.time || !contains(room, verdicts[at]!.time);
    if (!unsure.some(isAstray)) return;

    const frames = {
      start: Math.floor(room.start * FRAMES_PER_SECOND),
      end: Math.floor(room.end * FRAMES_PER_SECOND),
    };
    const words = utterance.words.map((at) => script.words[at]!);
    const alone = verdictsOn(alignSection(network, cepstra, frames, words), room);
    utterance.words.forEach((at, own) => {
      // One utterance has too few phones to judge its alignment by, so its words stay unsure.
      if (isAstray(at)) result[at] = { time: alone[own]!.time, sure: false, within: room };
    });
  });
  return result;
}
