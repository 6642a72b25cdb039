// The times of withheld passages, at which every recording is silent and black.
import type { MentionDecision, RegionDecision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import { overlapsText } from '@/lib/model/mention';
import type { Blackout } from '@/lib/model/plan';
import { byPosition, extentOf, type Range, unionOf } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import type { SoundPolicy } from '@/lib/model/sound';
import type { AlignedRecording, Alignment } from '@/lib/model/word-times';
import { mayBeSpoken, positionsOf } from './aligned-words';
import { timeOf } from './file-times';
import { isAligned, type TextTimes, type Timing, withMargin } from './timing';

interface Part extends MentionDecision {
  timing: Timing;
}

/**
 * The times that the withholding decisions state. A time that only copies those of its segments is
 * dropped where word times are known. Any other was chosen by a person, and stays.
 */
function statedTimes(content: Content, parts: readonly Part[], hasWordTimes: boolean): Range[] {
  const stated = parts.filter(({ withheld }) => withheld!.time);
  const passages = groupBy(stated, ({ withheld }) => JSON.stringify(withheld!.time));
  return [...passages.values()].flatMap((passage) => {
    const time = passage[0]!.withheld!.time!;
    const inFile = passage.flatMap((part) => {
      const segment = indexOf(content).get(part.segmentId);
      return (segment && timeOf(segment, part)) ?? [];
    });
    const bases = new Set(passage.map(({ timing }) => timing.basis));
    const hasBetter = hasWordTimes && !bases.has('segment') && !bases.has('file');
    return hasBetter && byPosition(extentOf(inFile), time) === 0 ? [] : time;
  });
}

/** The pauses between parts that follow each other, in which something untyped may be said. */
function pausesBetween(parts: readonly Part[], alignment: Alignment): Range[] {
  const ordered = parts
    .flatMap(({ timing: { time }, ...part }) => {
      const positions = time && positionsOf(alignment, part);
      return positions ? { ...positions, time } : [];
    })
    .sort(byPosition);
  return ordered.slice(1).flatMap((part, at) => {
    const before = ordered[at]!;
    const follows = !alignment.words.slice(before.end, part.start).some(mayBeSpoken);
    return follows ? extentOf([before.time, part.time]) : [];
  });
}

export function planBlackouts(
  content: Content,
  passages: readonly MentionDecision[],
  regions: readonly RegionDecision[],
  times: TextTimes,
  policy: SoundPolicy = {},
): Blackout[] {
  const drawn = regions.filter(
    ({ verdict, mention }) =>
      verdict === 'hide' && mention && passages.some((each) => overlapsText(each, mention)),
  );
  return times.inEach((recording?: AlignedRecording) => {
    const parts = passages.map((part) => ({ ...part, timing: times.timingOf(part, recording) }));
    const source = times.sourceFor(recording);
    const spoken = parts.flatMap(({ timing }) => {
      if (!timing.time || timing.basis === 'placed') return [];
      return isAligned(timing) ? withMargin(timing, policy) : timing.time;
    });
    return unionOf([
      ...statedTimes(content, parts, !!source),
      ...spoken,
      ...(source ? pausesBetween(parts, source.alignment) : []),
      ...drawn,
    ]);
  });
}
