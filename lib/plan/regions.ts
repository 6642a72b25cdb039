import type { RegionDecision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import type { HiddenSpan, Plan } from '@/lib/model/plan';
import { contains, overlaps, type Range, shifted, widened } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { wordsOf } from '@/lib/text/words';
import { MARGIN_SECONDS, type Region, type SoundPolicy } from '@/lib/model/sound';

/** When a range is spoken, if the times of its words cover it. */
function wordTimeOf(segment: Segment, range: Range): Range | undefined {
  const timed = segment.words?.filter((word) => overlaps(word, range)) ?? [];
  if (timed.length === 0) return undefined;
  const covered = wordsOf(segment.text.slice(range.start, range.end)).every((each) =>
    timed.some((word) => overlaps(word, shifted(each, range.start))),
  );
  if (!covered) return undefined;
  return {
    start: Math.min(...timed.map(({ time }) => time.start)),
    end: Math.max(...timed.map(({ time }) => time.end)),
  };
}

/** When a range is spoken: by its words' times if they cover it, else all of its segment's. */
export function timeOf(segment: Segment, range: Range): Range | undefined {
  return wordTimeOf(segment, range) ?? segment.time;
}

function hasOtherWords({ text }: Segment, { start, end }: Range): boolean {
  return /[\p{L}\p{N}]/u.test(text.slice(0, start) + text.slice(end));
}

/** A region in a recording's own time. */
export function onTrack({ sound, ...range }: Region, track: { offset: number }): Region {
  return { ...shifted(range, track.offset), sound };
}

/** What to hum: the regions that people marked, and the time of each hidden mention without one. */
export function planRegions(
  content: Content,
  spans: readonly HiddenSpan[],
  marked: readonly Pick<RegionDecision, 'start' | 'end' | 'mention' | 'sound'>[],
  policy: SoundPolicy = {},
): Pick<Plan, 'regions' | 'untimed'> {
  const regions: Plan['regions'] = marked.map(({ start, end, sound = policy.sound }) => ({
    start,
    end,
    ...(sound && { sound }),
  }));
  const untimed: HiddenSpan[] = [];
  const narrowed = groupBy(
    marked.flatMap(({ mention }) => mention ?? []),
    ({ segmentId }) => segmentId,
  );
  const spoken = new Set(
    spans
      .filter(({ cause }) => cause !== 'link')
      .map(({ segmentId, entity }) => `${segmentId} ${entity.id}`),
  );
  for (const span of spans) {
    const segment = indexOf(content).get(span.segmentId)!;
    // A linked span is a second spelling of a mention, which brings its own time.
    if (segment.hidden || span.cause === 'link') continue;
    // A translation is not spoken. If what it translates is hidden too, that has the time.
    if (segment.role === 'translation' && spoken.has(`${segment.parentId} ${span.entity.id}`))
      continue;
    if (narrowed.get(span.segmentId)?.some((mention) => contains(mention, span))) continue;
    const ofWords = wordTimeOf(segment, span);
    const time = ofWords ?? segment.time;
    if (!time) {
      untimed.push(span);
      continue;
    }
    const derivedFrom: TextRange = { segmentId: span.segmentId, start: span.start, end: span.end };
    regions.push({
      ...widened(time, policy.marginSeconds ?? MARGIN_SECONDS),
      derivedFrom,
      ...(policy.sound && { sound: policy.sound }),
      ...(!ofWords && hasOtherWords(segment, span) && { isWhole: true }),
    });
  }
  return { regions: regions.sort((a, b) => a.start - b.start || a.end - b.end), untimed };
}
