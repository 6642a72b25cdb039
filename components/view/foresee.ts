import type { Decision, MentionDecision } from '@/lib/model/decision';
import { overlapsText, rangeOf } from '@/lib/model/mention';
import { byPosition, overlaps } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { ofKind } from '@/lib/plan/standing';
import type { Mark } from './view';

const NAMES = ['person', 'place', 'organisation'];
/** More than a person makes by hand in a moment: a layer has arrived, and can wait for its plan. */
const MAX_FORESEEN = 200;

/**
 * The marks as they will be once the worker has seen the `fresh` decisions, near enough to draw
 * at once and to go on to the next proposal. The worker's answer then takes their place.
 */
export function foresee(
  content: Content,
  known: ReadonlyMap<string, Mark[]>,
  fresh: readonly MentionDecision[],
  standing: readonly Decision[],
): ReadonlyMap<string, Mark[]> {
  if (fresh.length === 0 || fresh.length > MAX_FORESEEN) return known;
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
  for (const decision of fresh) {
    const { verdict, category } = decision;
    const isOpposed = ofKind(standing, 'mention', verdict === 'hide' ? 'keep' : 'hide').some(
      (other) => overlapsText(other, decision),
    );
    const same = marks.get(decision.segmentId)?.find((mark) => byPosition(mark, decision) === 0);
    const agreed = verdict === 'hide' ? 'hidden' : 'kept';
    const state = isOpposed ? 'disputed' : agreed;
    if (!isOpposed || same)
      put({ ...(state !== 'kept' && same), ...rangeOf(decision), category, state });
  }
  return marks;
}
