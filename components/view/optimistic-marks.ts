import type { Decision, MentionDecision, RegionDecision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import { rangeOf } from '@/lib/model/mention';
import { byPosition, contains, overlaps } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { isHidden, type Mark } from './view';

const NAMES = ['person', 'place', 'organisation'];

/**
 * Estimates the marks that the worker will give for the `fresh` decisions, well enough to draw them
 * at once and go on to the next proposal. The worker's answer then replaces the estimate.
 */
export function withFreshMentions(
  content: Content,
  known: ReadonlyMap<string, Mark[]>,
  fresh: readonly MentionDecision[],
  effective: readonly Decision[],
): ReadonlyMap<string, Mark[]> {
  if (fresh.length === 0) return known;
  const marks = new Map(known);
  const { textOf } = indexOf(content);
  function put(mark: Mark): void {
    const others = marks.get(mark.segmentId)?.filter((other) => !overlaps(other, mark)) ?? [];
    marks.set(mark.segmentId, [...others, mark].sort(byPosition));
  }

  const names = new Set(
    fresh
      .filter(({ verdict, category }) => verdict === 'hide' && NAMES.includes(category))
      .map(textOf),
  );
  for (const own of names.size > 0 ? known.values() : []) {
    for (const mark of own)
      if (mark.state === 'proposed' && names.has(textOf(mark))) put({ ...mark, state: 'implied' });
  }
  const touched = new Set(fresh.map(({ segmentId }) => segmentId));
  const nearby = groupBy(
    effective.filter(
      (each): each is MentionDecision => each.kind === 'mention' && touched.has(each.segmentId),
    ),
    ({ segmentId }) => segmentId,
  );
  for (const decision of fresh) {
    const { verdict, category } = decision;
    const isOpposed = nearby
      .get(decision.segmentId)!
      .some((other) => other.verdict !== verdict && overlaps(other, decision));
    const same = marks.get(decision.segmentId)?.find((mark) => byPosition(mark, decision) === 0);
    const agreed = verdict === 'hide' ? 'hidden' : 'kept';
    const state = isOpposed ? 'disputed' : agreed;
    if (verdict === 'hide' || !isOpposed || same)
      put({ ...(state !== 'kept' && same), ...rangeOf(decision), category, state });
  }
  return marks;
}

/**
 * Estimates the marks after the `fresh` placements: regions that say where a mention is spoken, or
 * that it is not.
 */
export function withFreshPlacements(
  known: ReadonlyMap<string, Mark[]>,
  fresh: readonly RegionDecision[],
): ReadonlyMap<string, Mark[]> {
  if (fresh.length === 0) return known;
  const marks = new Map(known);
  for (const { mention, verdict, unspoken, heardIn } of fresh) {
    const own = mention && marks.get(mention.segmentId);
    if (!own || (verdict === 'keep' && !unspoken)) continue;
    const settled = (mark: Mark): Mark => {
      const unsure = mark.unsure?.filter(({ trackId }) => trackId !== heardIn?.[0]?.trackId);
      const sound = unspoken ? 'unspoken' : undefined;
      return { ...mark, sound, unsure: unsure?.length ? unsure : undefined };
    };
    marks.set(
      mention.segmentId,
      own.map((mark) => (isHidden(mark) && contains(mention, mark) ? settled(mark) : mark)),
    );
  }
  return marks;
}
