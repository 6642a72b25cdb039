// Finds hidden mentions that a rendered recording still speaks. It goes by where the aligner heard
// their words in that very recording, so a wrong region, time stamp or offset cannot mislead it.
import type { TextRange } from '@/lib/model/mention';
import { contains, overlaps, type Range, shifted, unionOf, widened } from '@/lib/model/range';
import type { WordTime } from '@/lib/model/word-times';
import { betweenNeighbours, positionsOf } from '@/lib/plan/aligned-words';
import type { FittingRecording, TextTimes } from '@/lib/plan/timing';
import { firstIndex } from '@/lib/text/search';

/** A mention and where it is heard, in seconds of the recording. */
export interface HeardMention {
  mention: TextRange;
  time: Range;
}

/** At each end of a word, a person or the file may know its edge better than the aligner. */
const EDGE_SECONDS = 0.15;
const EDGE_SHARE = 0.25;
/** Where people talk at once, a word is spoken a little before or after its turn in the text. */
const OVERLAP_SECONDS = 1;

/** The time of the letters that a mention has of a word, as of a name without its ending. */
function shareOf({ start, end, time }: WordTime, mention: Range): Range {
  const timeAt = (at: number): number =>
    time!.start + ((time!.end - time!.start) * (at - start)) / (end - start);
  return {
    start: timeAt(Math.max(start, mention.start)),
    end: timeAt(Math.min(end, mention.end)),
  };
}

function middleOf(time: Range): Range {
  const half = (time.end - time.start) / 2;
  return widened(time, -Math.min(half, Math.max(EDGE_SECONDS, 2 * half * EDGE_SHARE)));
}

/**
 * `replaced` has the stretches of the rendered recording that were found to hold nothing of the
 * original. All else counts as audible. `times` tells only where the team meant an unsure word to be.
 */
export function stillSpoken(
  mentions: readonly TextRange[],
  recording: FittingRecording,
  replaced: readonly Range[],
  times: TextTimes,
): HeardMention[] {
  const { alignment, offset } = recording;
  const stretches = unionOf(replaced);
  function isReplaced(time: Range): boolean {
    const stretch = stretches[firstIndex(stretches, ({ end }) => end >= time.end)];
    return !!stretch && contains(stretch, time);
  }

  return mentions.flatMap((mention) => {
    const positions = positionsOf(alignment, mention);
    if (!positions) return [];
    const words = alignment.words
      .slice(positions.start, positions.end)
      .filter(({ segmentId }) => segmentId === mention.segmentId);
    const audible = words
      .filter(({ sure, time }) => sure && time)
      .map((word) => shareOf(word, mention))
      .find((time) => !isReplaced(middleOf(time)));
    if (audible) return { mention, time: audible };

    const open = words.find(({ sure, within }) => !sure && within && !isReplaced(within));
    if (!open) return [];
    // A person's placement outranks an unsure word time, unless the sure words around rule the
    // placement out.
    const meant = times.timingOf(mention, recording);
    if (meant.basis === 'unspoken') return [];
    const room = widened(betweenNeighbours(alignment, positions).within, OVERLAP_SECONDS);
    const place = meant.time && shifted(meant.time, offset);
    const isHidden =
      place &&
      overlaps(place, room) &&
      stretches.some((stretch) => overlaps(stretch, place) && overlaps(stretch, room));
    return isHidden ? [] : { mention, time: open.time ?? open.within! };
  });
}
