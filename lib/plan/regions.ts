// What is hummed in each recording.
import { overlapsText, rangeOf } from '@/lib/model/mention';
import type { HiddenSpan, PlannedRegion, SoundPlan } from '@/lib/model/plan';
import { type Range, shifted } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import type { Region, SoundPolicy } from '@/lib/model/sound';
import type { AlignedRecording } from '@/lib/model/word-times';
import { overlapFinder } from '@/lib/text/search';
import { dependentsOf } from './dependents';
import { hasOtherWords } from './file-times';
import { formerPlacesOf, regionWithCurrentOffsets } from './offsets';
import { isAligned, isCommentary, type MarkedRegion, TextTimes, withMargin } from './timing';

/** A region in a recording's own time. */
export function onTrack({ sound, ...range }: Region, track: { offset: number }): Region {
  return { ...shifted(range, track.offset), sound };
}

/** Those of a plan's regions, blackouts or proposed masks that hold for one recording. */
export function holdingFor<T extends Range & { onlyIn?: string }>(
  items: readonly T[],
  trackId: string,
): T[] {
  return items.filter(({ onlyIn }) => onlyIn === undefined || onlyIn === trackId);
}

/** What is hummed in one recording, in that recording's own seconds. */
export function regionsIn(
  plan: Pick<SoundPlan, 'regions'>,
  track: { id: string; offset: number },
): Region[] {
  return holdingFor(plan.regions, track.id).map((region) => onTrack(region, track));
}

/** The spans that need a time of their own. */
function spansToTime(
  content: Content,
  spans: readonly HiddenSpan[],
  times: TextTimes,
): Set<HiddenSpan> {
  const { get } = indexOf(content);
  const hiddenAt = overlapFinder(spans);

  /**
   * The spans whose time is hummed for this one. Only running speech is aligned, so a gloss or a
   * translation takes the time of the speech that it stands for.
   */
  function inSpeech(span: HiddenSpan): HiddenSpan[] {
    if (!get(span.segmentId)!.role) return [span];
    const timing = times.timingOf(span);
    if (!isAligned(timing) && timing.basis !== 'unspoken') return [span];
    const said = dependentsOf(content, span).filter(
      ({ segmentId }) => !get(segmentId)!.role && !get(segmentId)!.hidden,
    );
    const hidden = said.flatMap(hiddenAt);
    // Where people have kept the words that it translates, there is nothing to hum.
    const isCovered =
      isCommentary(get(span.segmentId)!) ||
      said.every((each) => hidden.some((other) => overlapsText(other, each)));
    return said.length > 0 && isCovered ? hidden : [span];
  }

  // A linked span only spells out another mention, and that mention's time is hummed already.
  const origins = spans.filter(({ cause }) => cause !== 'link');
  const spoken = new Set(origins.map(({ segmentId, entity }) => `${segmentId} ${entity.id}`));
  const timed = origins.filter(({ segmentId, entity }) => {
    const { hidden, role, parentId } = get(segmentId)!;
    // A translation is not spoken. If its original is hidden too, the original's time is hummed.
    return !hidden && !(role === 'translation' && spoken.has(`${parentId} ${entity.id}`));
  });
  return new Set(timed.flatMap(inSpeech));
}

/** What to hum: the regions that people marked, and the time of each hidden mention without one. */
export function planRegions(
  content: Content,
  spans: readonly HiddenSpan[],
  marked: readonly MarkedRegion[],
  policy: SoundPolicy = {},
  recordings: readonly AlignedRecording[] = [],
): SoundPlan {
  const current = marked.map((region) => regionWithCurrentOffsets(region, recordings));
  const regions = current
    .filter(({ verdict }) => verdict !== 'keep')
    .flatMap((region): PlannedRegion[] => {
      const { start, end, sound = policy.sound } = region;
      return [{ start, end }, ...formerPlacesOf(region, recordings)].map((place) => ({
        ...place,
        ...(sound && { sound }),
      }));
    });
  const plan: SoundPlan = { regions, untimed: [], unsure: [], unspoken: [] };
  const times = new TextTimes(content, current, recordings);
  const heard = recordings.filter(({ hasSound }) => hasSound);

  for (const span of spansToTime(content, spans, times)) {
    const timings = times.inEach((recording) => [times.timingOf(span, recording)], heard);
    if (timings.some(({ basis }) => basis === 'untimed')) plan.untimed.push(span);
    if (timings.every(({ basis }) => basis === 'unspoken')) plan.unspoken.push(span);
    for (const { onlyIn, ...timing } of timings) {
      if (!timing.time || timing.basis === 'placed') continue;
      const isWhole =
        timing.basis === 'segment' && hasOtherWords(indexOf(content).get(span.segmentId)!, span);
      regions.push({
        ...withMargin(timing, policy),
        derivedFrom: rangeOf(span),
        ...(onlyIn && { onlyIn }),
        ...(policy.sound && { sound: policy.sound }),
        ...(isWhole && { isWhole }),
      });
      // A recording that only borrows another's word times adds no doubt of its own.
      if (timing.basis === 'unsure' && timing.trackId === (onlyIn ?? timing.trackId)) {
        const { trackId, time, likeliest } = timing;
        plan.unsure.push({ ...span, trackId, time, ...(likeliest && { likeliest }) });
      }
    }
  }
  regions.sort((a, b) => a.start - b.start || a.end - b.end);
  return plan;
}
