import type { RegionDecision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import type { HiddenSpan, Plan } from '@/lib/model/plan';
import { contains, overlaps, type Range } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { wordsOf } from '@/lib/text/words';

/** Aligners misplace the edge of a word by a few hundredths of a second. */
export const MARGIN_SECONDS = 0.04;

/** When a range is spoken: by its words' times if they cover it, else all of its segment's. */
export function timeOf(segment: Segment, range: Range): Range | undefined {
  const timed = segment.words?.filter((word) => overlaps(word, range)) ?? [];
  const covered = wordsOf(segment.text.slice(range.start, range.end)).every(({ start, end }) =>
    timed.some((word) => overlaps(word, { start: range.start + start, end: range.start + end })),
  );
  if (timed.length === 0 || !covered) return segment.time;
  return {
    start: Math.min(...timed.map(({ time }) => time.start)),
    end: Math.max(...timed.map(({ time }) => time.end)),
  };
}

/** What to hum: the regions that people marked, and the time of each hidden mention without one. */
export function planRegions(
  content: Content,
  spans: readonly HiddenSpan[],
  marked: readonly Pick<RegionDecision, 'start' | 'end' | 'mention'>[],
): Pick<Plan, 'regions' | 'untimed'> {
  const regions: Plan['regions'] = marked.map(({ start, end }) => ({ start, end }));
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
    const time = timeOf(segment, span);
    if (!time) {
      untimed.push(span);
      continue;
    }
    const derivedFrom: TextRange = { segmentId: span.segmentId, start: span.start, end: span.end };
    regions.push({
      start: time.start - MARGIN_SECONDS,
      end: time.end + MARGIN_SECONDS,
      derivedFrom,
    });
  }
  return { regions: regions.sort((a, b) => a.start - b.start || a.end - b.end), untimed };
}
