import type { SharedWork } from '@/lib/collab/document-session';
import type { Eagerness } from '@/lib/detect/eagerness';
import {
  afterRejections,
  mergeTeamNames,
  NO_TEAM_NAMES,
  type TeamNames,
  teamNamesIn,
} from '@/lib/detect/team';
import type { Decision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import { type Mention, type Proposal, rangeOf } from '@/lib/model/mention';
import type { HiddenSpan, Plan } from '@/lib/model/plan';
import { overlaps, without } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { resolvePlans } from '@/lib/plan';
import { ofKind, standingDecisions } from '@/lib/plan/standing';
import { undecided } from '@/lib/plan/undecided';

/** A stretch of the transcript that is drawn in its own way. */
export interface Mark extends Mention {
  /** `implied` is hidden by the plan alone. `disputed` is hidden, though someone would keep it. */
  state: 'proposed' | 'hidden' | 'implied' | 'disputed' | 'kept';
  span?: HiddenSpan;
  reasons?: string[];
}

/** What the workspace shows of everybody's decisions and the proposals. */
export interface View {
  plan: Plan;
  standing: Decision[];
  /** In the document's order. They do not overlap. */
  marks: Mark[];
  marksBySegment: Map<string, Mark[]>;
  undecided: Mark[];
}

export function viewOf(
  content: Content,
  { layers, rulings }: Pick<SharedWork, 'layers' | 'rulings'>,
  found: readonly Proposal[],
  elsewhere: TeamNames = NO_TEAM_NAMES,
  eagerness?: Eagerness,
): View {
  const plan = resolvePlans([{ content, layers, rulings }], elsewhere.hidden)[0]!;
  const standing = standingDecisions(layers, rulings);
  const team = mergeTeamNames([elsewhere, teamNamesIn(content, standing)]);
  const proposals = afterRejections(content, found, team, eagerness);
  const keeps = ofKind(standing, 'mention', 'keep');
  const keepsBySegment = groupBy(keeps, ({ segmentId }) => segmentId);

  const painted = new Map<string, Mark[]>();
  /** Adds what no earlier mark covers. */
  function paint(mention: Mention, look: Omit<Mark, keyof Mention>): void {
    const marks = painted.get(mention.segmentId) ?? [];
    painted.set(mention.segmentId, marks);
    for (const piece of without(mention, marks)) {
      marks.push({ ...rangeOf(mention), ...piece, category: mention.category, ...look });
    }
  }
  for (const span of plan.spans) {
    const objected = keepsBySegment.get(span.segmentId)?.some((keep) => overlaps(keep, span));
    const agreed = span.cause === 'decision' ? 'hidden' : 'implied';
    paint(span, { state: objected ? 'disputed' : agreed, span });
  }
  for (const proposal of undecided(content, proposals, standing, plan.spans, elsewhere.hidden)) {
    paint(proposal, { state: 'proposed', reasons: proposal.reasons });
  }
  for (const keep of keeps) paint(keep, { state: 'kept' });

  const index = indexOf(content);
  const marks = [...painted.values()]
    .flat()
    .filter((mark) => index.textOf(mark).trim())
    .sort(index.compare);
  return {
    plan,
    standing,
    marks,
    marksBySegment: groupBy(marks, ({ segmentId }) => segmentId),
    undecided: marks.filter(({ state }) => state === 'proposed'),
  };
}
