import type { SharedWork } from '@/lib/collab/session-state';
import { mergeTeamNames, type TeamNames, teamNamesIn } from '@/lib/detect/team';
import type { Decision } from '@/lib/model/decision';
import type { EntityEdits, Name, ResolvedEntity } from '@/lib/model/entity';
import { groupBy } from '@/lib/model/group-by';
import { type Mention, type Proposal, rangeOf } from '@/lib/model/mention';
import type { HiddenSpan, Plan } from '@/lib/model/plan';
import { overlaps, without } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { resolvePlans } from '@/lib/plan';
import { openProposals } from '@/lib/plan/open-proposals';
import { ofKind, standingDecisions } from '@/lib/plan/standing';
import { resolveEntities, withListedReplacements } from '@/lib/pseudonyms/entities';
import { assignLabels, type Label } from '@/lib/pseudonyms/labels';
import type { Replacement } from '@/lib/pseudonyms/pseudonymiser';
import { vocabularyOf } from '@/lib/text/vocabulary';
import type { Guidance } from './use-guidance';

/** A stretch of the transcript that is drawn in its own way. */
export interface Mark extends Mention {
  /** `implied` is hidden by the plan alone. `disputed` is hidden, though someone would keep it. */
  state: 'proposed' | 'hidden' | 'implied' | 'disputed' | 'kept' | 'corrected';
  span?: HiddenSpan;
  edit?: Replacement;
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
  /** The names hidden in all of the project, and whom each stands for. */
  team: TeamNames;
  entityOf(name: Name): ResolvedEntity;
  edits: EntityEdits;
  /** As an export of the whole project would give them now. */
  labels: Map<string, Label>;
}

/** Whether Sotto is unsure whom a hidden mention means, or of its replacement's form. */
export function needsReview({ span, edit }: Mark): boolean {
  return !!edit?.doubt || !!span?.entity.candidates;
}

/** The marks of each segment. Where ranges overlap, hidden comes before proposed before kept. */
function paintMarks(
  spans: readonly HiddenSpan[],
  edits: readonly Replacement[],
  open: readonly Proposal[],
  standing: readonly Decision[],
): Mark[] {
  const keeps = ofKind(standing, 'mention', 'keep');
  const keepsBySegment = groupBy(keeps, ({ segmentId }) => segmentId);
  const painted = new Map<string, Mark[]>();
  function paint(mention: Mention, look: Omit<Mark, keyof Mention>): void {
    const marks = painted.get(mention.segmentId) ?? [];
    painted.set(mention.segmentId, marks);
    for (const piece of without(mention, marks)) {
      marks.push({ ...rangeOf(mention), ...piece, category: mention.category, ...look });
    }
  }
  spans.forEach((span, at) => {
    const objected = keepsBySegment.get(span.segmentId)?.some((keep) => overlaps(keep, span));
    const agreed = span.cause === 'decision' ? 'hidden' : 'implied';
    paint(span, { state: objected ? 'disputed' : agreed, span, edit: edits[at] });
  });
  for (const proposal of open) paint(proposal, { state: 'proposed', reasons: proposal.reasons });
  for (const each of ofKind(standing, 'correction', 'hide'))
    paint({ ...each, category: 'other' }, { state: 'corrected' });
  for (const keep of keeps) paint(keep, { state: 'kept' });
  return [...painted.values()].flat();
}

/** Gives the view of a document for any state of the work on it, computed once for each. */
export function viewerFor(
  documentId: string,
  content: Content,
  found: readonly Proposal[],
  { settings, pseudonymiser, elsewhere, frozen }: Guidance,
): (work: SharedWork) => View {
  const index = indexOf(content);
  const occurs = vocabularyOf(() => [
    ...content.segments.map(({ text }) => text),
    ...[...elsewhere.hidden, ...settings.names].map(({ name }) => name),
  ]);

  function compute({ layers, rulings, edits: typed }: SharedWork): View {
    const edits = withListedReplacements(typed, settings.names);
    const context = { language: settings.language, edits };
    const plan = resolvePlans([{ content, layers, rulings }], elsewhere.hidden, context)[0]!;
    const { spans } = plan;
    const standing = standingDecisions(layers, rulings);
    const team = mergeTeamNames([elsewhere, teamNamesIn(documentId, content, standing)]);
    const entityOf = resolveEntities(team.hidden, context);
    const earlier = elsewhere.hidden
      .slice(0, elsewhere.earlier ?? 0)
      .map((name) => ({ entity: entityOf(name) }));
    const labels = assignLabels([...earlier, ...spans], frozen);

    const replacements = pseudonymiser.replace(content, spans, { labels, edits, occurs });
    const policy = { team, edits, eagerness: settings.eagerness, pseudonymiser };
    const open = openProposals({ content, standing, spans }, found, policy);
    const marks = paintMarks(spans, replacements, open, standing)
      .filter((mark) => index.textOf(mark).trim())
      .sort(index.compare);
    return {
      ...{ plan, standing, marks, team, entityOf, edits, labels },
      marksBySegment: groupBy(marks, ({ segmentId }) => segmentId),
      undecided: marks.filter(({ state }) => state === 'proposed'),
    };
  }

  const views = new WeakMap<SharedWork, View>();
  return (work) => views.get(work) ?? views.set(work, compute(work)).get(work)!;
}
