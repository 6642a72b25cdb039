// When a range of text is spoken in each recording. Times have an order: a person's placement, word
// times in the file, aligned word times, the whole segment.
import type { RegionDecision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import { contains, extentOf, overlaps, type Range, shifted, widened } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { ALIGNED_MARGIN_SECONDS, MARGIN_SECONDS, type SoundPolicy } from '@/lib/model/sound';
import type { AlignedRecording, Alignment } from '@/lib/model/word-times';
import { wordsOf } from '@/lib/text/words';
import { type AlignedTime, alignedTimeOf } from './aligned-words';
import { dependentsOf } from './dependents';
import { hasOtherWords, wordTimeOf } from './file-times';
import { placedIn } from './offsets';

/** A region as far as the plan needs it. Without a verdict, it hides. */
export type MarkedRegion = Pick<
  RegionDecision,
  'start' | 'end' | 'mention' | 'sound' | 'heardIn' | 'unspoken'
> &
  Partial<Pick<RegionDecision, 'verdict' | 'at'>>;

/** Times are the document's, and have no margin. */
export type Timing =
  | { basis: 'placed' | 'file' | 'aligned' | 'segment'; time: Range }
  /** `time` is all of the stretch in which the words may lie, in the recording `trackId`. */
  | { basis: 'unsure'; time: Range; likeliest?: Range; trackId: string }
  | { basis: 'unspoken' | 'untimed'; time?: undefined };

export type FittingRecording = AlignedRecording & { alignment: Alignment };

/**
 * A segment that lasts longer than this for each of its words, plus one, is taken to hold pauses or
 * other talk too.
 */
const MAX_SECONDS_PER_WORD = 1;

export function fits(recording: AlignedRecording): recording is FittingRecording {
  return !!recording.alignment?.fits;
}

/** A translation or a note is about the speech, and nobody says it. */
export function isCommentary({ role }: Segment): boolean {
  return role === 'translation' || role === 'note';
}

export function isAligned({ basis }: Timing): boolean {
  return basis === 'aligned' || basis === 'unsure';
}

/** A timing's stretch with the margin that its basis calls for. A person's own needs none. */
export function withMargin(timing: Timing & { time: Range }, policy: SoundPolicy): Range {
  if (timing.basis === 'placed') return timing.time;
  const margin = policy.marginSeconds ?? MARGIN_SECONDS;
  return widened(
    timing.time,
    isAligned(timing) ? Math.max(margin, ALIGNED_MARGIN_SECONDS) : margin,
  );
}

/** A segment's time, where the range is all that it has to time, as on a tier of words. */
function tightTimeOf(segment: Segment, range: Range): Range | undefined {
  const { time, text } = segment;
  if (!time || hasOtherWords(segment, range)) return undefined;
  const isTight = time.end - time.start <= MAX_SECONDS_PER_WORD * (wordsOf(text).length + 1);
  return isTight ? time : undefined;
}

/** The times of one document's text. The regions must have the current offsets. */
export class TextTimes {
  private readonly placements: Map<string, MarkedRegion[]>;

  constructor(
    private readonly content: Content,
    regions: readonly MarkedRegion[],
    readonly recordings: readonly AlignedRecording[],
  ) {
    this.placements = groupBy(
      regions.filter(({ mention }) => mention),
      ({ mention }) => mention!.segmentId,
    );
  }

  /** The recording whose word times hold for this one: itself, else the first that has any. */
  sourceFor(recording?: AlignedRecording): FittingRecording | undefined {
    return recording && fits(recording) ? recording : this.recordings.find(fits);
  }

  /**
   * What `make` gives for each of the recordings. Where that is the same for all, it is given once.
   * Otherwise each result says which recording it holds for.
   */
  inEach<T extends object>(
    make: (recording?: AlignedRecording) => T[],
    recordings = this.recordings,
  ): (T & { onlyIn?: string })[] {
    if (recordings.length < 2 || !this.sourceFor()) return make(recordings[0]);
    const made = recordings.map((recording) => make(recording));
    if (new Set(made.map((each) => JSON.stringify(each))).size === 1) return made[0]!;
    return made.flatMap((own, at) => own.map((each) => ({ ...each, onlyIn: recordings[at]!.id })));
  }

  /** When a range is heard in a recording. */
  timingOf(range: TextRange, recording?: AlignedRecording): Timing {
    const source = this.sourceFor(recording);
    const found = this.withoutPlacements(range, source);
    const said = this.placements
      .get(range.segmentId)
      ?.filter(({ mention }) => contains(mention!, range));
    if (!said?.length) return found;

    // A placement made in one recording overrules another recording's own word times only where the
    // two overlap.
    const holdsHere = (region: MarkedRegion): boolean =>
      !isAligned(found) || [recording?.id, source?.id].includes(placedIn(region, this.recordings));
    const likeliest = found.basis === 'unsure' ? found.likeliest : undefined;
    const placed = said.filter(({ verdict }) => verdict !== 'keep');
    if (placed.some((each) => holdsHere(each) || (likeliest && overlaps(likeliest, each))))
      return { basis: 'placed', time: extentOf(placed) };
    const isMissing = found.basis === 'unsure' && !likeliest && placed.length === 0;
    const isUnspoken = said.some((each) => each.unspoken && (holdsHere(each) || isMissing));
    return isUnspoken ? { basis: 'unspoken' } : found;
  }

  private withoutPlacements(range: TextRange, source?: FittingRecording): Timing {
    const { get } = indexOf(this.content);
    const segment = get(range.segmentId);
    if (!segment) return { basis: 'untimed' };
    const { corrects } = segment;
    const ofWords = corrects
      ? wordTimeOf(get(corrects.segmentId)!, corrects)
      : wordTimeOf(segment, range);
    if (ofWords) return { basis: 'file', time: ofWords };

    const aligned = source && this.alignedTiming(segment, range, source);
    const tight = corrects ? undefined : tightTimeOf(segment, range);
    const isElsewhere = tight && aligned?.basis === 'aligned' && !overlaps(aligned.time, tight);
    if (tight && !isElsewhere && aligned?.basis !== 'unspoken')
      return { basis: 'file', time: tight };
    if (aligned) return aligned;
    return segment.time ? { basis: 'segment', time: segment.time } : { basis: 'untimed' };
  }

  private alignedTiming(
    segment: Segment,
    range: TextRange,
    { id, offset, alignment }: FittingRecording,
  ): Timing | undefined {
    const own = alignedTimeOf(this.content, alignment, range);
    // A gloss or a translation is not aligned, but the words that it stands for are.
    const all = own
      ? [own]
      : dependentsOf(this.content, range).flatMap(
          (each) => alignedTimeOf(this.content, alignment, each) ?? [],
        );
    const spoken = all.filter((each): each is AlignedTime => each !== 'unspoken');
    if (spoken.length === 0) {
      return own || isCommentary(segment) ? { basis: 'unspoken' } : undefined;
    }
    const time = shifted(extentOf(spoken.map(({ within }) => within)), -offset);
    if (spoken.every(({ isSure }) => isSure)) return { basis: 'aligned', time };
    const found = spoken.flatMap(({ likeliest }) => likeliest ?? []);
    return {
      ...{ basis: 'unsure', time, trackId: id },
      ...(found.length > 0 && { likeliest: shifted(extentOf(found), -offset) }),
    };
  }
}
