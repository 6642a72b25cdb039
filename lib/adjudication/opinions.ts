import type { Decision, MaskDecision, MentionDecision, RegionDecision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import { rangeOf } from '@/lib/model/mention';
import { byPosition, overlaps, type Range } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { ofKind } from '@/lib/plan/standing';
import { planText } from '@/lib/plan/text';

export type Disputable = MentionDecision | RegionDecision | MaskDecision;

/** One standing decision or ruling, and whose it is. */
export interface Opinion<D extends Disputable = Disputable> {
  by: string;
  decision: D;
  isRuling?: true;
  /** Nobody pressed a key here: it follows from a name that this person hid elsewhere. */
  isImplied?: true;
}

/** What a person's own decisions hide by themselves, as that person saw it on their screen. */
export function impliedBy(content: Content, decisions: readonly Decision[]): MentionDecision[] {
  const hides = ofKind(decisions, 'mention', 'hide').filter(({ withheld }) => !withheld);
  const [spans] = planText([{ content, hides, keeps: ofKind(decisions, 'mention', 'keep') }]);
  return spans!
    .filter(({ cause }) => cause !== 'decision')
    .map((span) => ({
      ...rangeOf(span),
      ...{ id: '', at: 0, kind: 'mention', verdict: 'hide', category: span.category },
    }));
}

/** Groups the items of each lane that overlap, directly or through others. */
export function overlapping<T>(
  items: readonly T[],
  rangeOfItem: (item: T) => Range,
  laneOf: (item: T) => string,
): T[][] {
  const groups: T[][] = [];
  for (const lane of groupBy(items, laneOf).values()) {
    let reach: Range | undefined;
    for (const item of lane.sort((a, b) => byPosition(rangeOfItem(a), rangeOfItem(b)))) {
      const { start, end } = rangeOfItem(item);
      if (reach && (overlaps(reach, { start, end }) || reach.start === start)) {
        groups.at(-1)!.push(item);
        reach.end = Math.max(reach.end, end);
      } else {
        groups.push([item]);
        reach = { start, end };
      }
    }
  }
  return groups;
}

/** From the first start to the last end. */
export function extentOf(ranges: readonly Range[]): Range {
  return {
    start: ranges.reduce((first, { start }) => Math.min(first, start), Infinity),
    end: ranges.reduce((last, { end }) => Math.max(last, end), -Infinity),
  };
}
