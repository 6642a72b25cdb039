// Looks up a range of text in one recording's alignment. All times here are that recording's.
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import { extentOf, type Range } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import type { Alignment, WordTime } from '@/lib/model/word-times';
import { firstIndex } from '@/lib/text/search';
import { coversWords } from './file-times';

export interface AlignedTime {
  /** The stretch that holds the words, wherever in it they are. */
  within: Range;
  /** Absent where the words were not found. */
  likeliest?: Range;
  isSure: boolean;
}

const indexes = new WeakMap<Alignment, Map<string, number[]>>();

/** For each segment, the positions of its words in `alignment.words`, in the order of its text. */
function positionsBySegment(alignment: Alignment): Map<string, number[]> {
  let index = indexes.get(alignment);
  if (!index) {
    const { words } = alignment;
    index = groupBy([...words.keys()], (at) => words[at]!.segmentId);
    for (const own of index.values()) own.sort((a, b) => words[a]!.start - words[b]!.start);
    indexes.set(alignment, index);
  }
  return index;
}

/**
 * The positions in `alignment.words` from the first word of a range to after its last. A range
 * without a word gets an empty stretch, where a word would stand. Undefined if the segment has no
 * aligned word.
 */
export function positionsOf(alignment: Alignment, range: TextRange): Range | undefined {
  const { words } = alignment;
  const own = positionsBySegment(alignment).get(range.segmentId);
  if (!own) return undefined;
  const first = firstIndex(own, (at) => words[at]!.end > range.start);
  const after = firstIndex(own, (at) => words[at]!.start >= range.end);
  const start = own[first] ?? own.at(-1)! + 1;
  return { start, end: first < after ? own[after - 1]! + 1 : start };
}

/** Speaker labels, time stamps and the like have neither a time nor a stretch to lie in. */
export function mayBeSpoken({ time, within }: WordTime): boolean {
  return !!(time ?? within);
}

function isSure({ sure, time }: WordTime): boolean {
  return sure && !!time;
}

function stretchesOf(words: readonly WordTime[]): Range[] {
  return words.flatMap(({ time, within }) => [time ?? [], within ?? []].flat());
}

/** From the last sure word before these positions to the first after them. */
export function betweenNeighbours(
  { words, untyped }: Alignment,
  { start, end }: Range,
): AlignedTime {
  const before = words.slice(0, start).findLast(isSure)?.time!.end ?? 0;
  const after =
    words.slice(end).find(isSure)?.time!.start ??
    extentOf([{ start: 0, end: 0 }, ...stretchesOf(words), ...untyped]).end;
  // Where two people talk at once, the word after may be spoken first.
  const gap = { start: Math.min(before, after), end: Math.max(before, after) };
  return { within: extentOf([gap, ...stretchesOf(words.slice(start, end))]), isSure: false };
}

/** When a range is spoken. Undefined if the alignment says nothing of its segment. */
export function alignedTimeOf(
  content: Content,
  alignment: Alignment,
  range: TextRange,
): AlignedTime | 'unspoken' | undefined {
  const segment = indexOf(content).get(range.segmentId);
  if (!segment) return undefined;
  const positions = positionsOf(alignment, range);
  if (!positions) {
    // A correction made after aligning may have more words than those that it replaces.
    const corrected = segment.corrects && positionsOf(alignment, segment.corrects);
    return corrected && betweenNeighbours(alignment, corrected);
  }
  const words = alignment.words.slice(positions.start, positions.end);
  const own = words.filter(({ segmentId }) => segmentId === range.segmentId);
  if (!coversWords(segment.text, range, own)) return betweenNeighbours(alignment, positions);
  const spoken = words.filter(mayBeSpoken);
  if (spoken.length === 0) return 'unspoken';
  const found = spoken.flatMap(({ time }) => time ?? []);
  const within = extentOf(stretchesOf(spoken));
  return {
    within,
    ...(found.length > 0 && { likeliest: extentOf(found) }),
    // An unsure word between two sure ones leaves no doubt about the whole.
    isSure: isSure(spoken[0]!) && isSure(spoken.at(-1)!),
  };
}
