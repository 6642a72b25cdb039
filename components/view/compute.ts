// The plan, the replacements and the open proposals as marks. In a long document this takes far
// longer than a key press may, so it runs in a worker.
import type { LoadAsset } from '@/lib/detect/recogniser';
import { mergeTeamNames, teamNamesIn } from '@/lib/detect/team';
import type { Decision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import type { Mention, Proposal, TextRange } from '@/lib/model/mention';
import type { Plan } from '@/lib/model/plan';
import { byPosition, overlaps, without } from '@/lib/model/range';
import { indexOf } from '@/lib/model/segment-index';
import { resolvePlans } from '@/lib/plan';
import { openProposals } from '@/lib/plan/open-proposals';
import { holdingFor } from '@/lib/plan/regions';
import { ofKind } from '@/lib/plan/standing';
import { resolveEntities, withListedReplacements } from '@/lib/pseudonyms/entities';
import { assignLabels } from '@/lib/pseudonyms/labels';
import {
  createPseudonymiser,
  type Pseudonymiser,
  type Replacement,
} from '@/lib/pseudonyms/pseudonymiser';
import { vocabularyOf } from '@/lib/text/vocabulary';
import type { Inputs, ViewPatch, ViewRequest } from './messages';
import type { Mark, Overview } from './view';

const placeOf = ({ segmentId, start }: TextRange): string => `${start} ${segmentId}`;

/** The marks of each segment. Where ranges overlap, hidden comes before proposed before kept. */
function paintMarks(
  plan: Plan,
  edits: readonly Replacement[],
  open: readonly Proposal[],
  standing: readonly Decision[],
  heardId = '',
): Map<string, Mark[]> {
  const painted = new Map<string, Mark[]>();
  function paint(mention: Mention, look: Omit<Mark, keyof Mention>): void {
    const { segmentId, category } = mention;
    const marks = painted.get(segmentId) ?? [];
    painted.set(segmentId, marks);
    for (const { start, end } of without(mention, marks))
      marks.push({ segmentId, start, end, category, ...look });
  }
  const sounds = new Map<string, Mark['sound']>();
  for (const span of plan.untimed) sounds.set(placeOf(span), 'untimed');
  for (const span of plan.unspoken) sounds.set(placeOf(span), 'unspoken');
  const doubts = groupBy(plan.unsure, placeOf);
  for (const { start, end, isWhole, derivedFrom } of holdingFor(plan.regions, heardId))
    if (derivedFrom) sounds.set(placeOf(derivedFrom), { start, end, isWhole });
  const keeps = ofKind(standing, 'mention', 'keep');
  const keepsBySegment = groupBy(keeps, ({ segmentId }) => segmentId);

  plan.spans.forEach((span, at) => {
    const objected = keepsBySegment.get(span.segmentId)?.some((keep) => overlaps(keep, span));
    const agreed = span.cause === 'decision' ? 'hidden' : 'implied';
    paint(span, {
      state: objected ? 'disputed' : agreed,
      span,
      edit: edits[at],
      sound: sounds.get(placeOf(span)),
      unsure: doubts
        .get(placeOf(span))
        ?.map(({ trackId, time, likeliest }) => ({ trackId, time, likeliest })),
    });
  });
  for (const proposal of open) paint(proposal, { state: 'proposed', reasons: proposal.reasons });
  for (const each of ofKind(standing, 'correction', 'hide'))
    paint({ ...each, category: 'other' }, { state: 'corrected' });
  for (const keep of keeps) paint(keep, { state: 'kept' });
  return painted;
}

/** Keeps the page's inputs, and answers each change with what it changes in the view. */
export class ViewComputer {
  private inputs = {} as Inputs;
  private readonly standing = new Map<string, Decision>();
  private pseudonymiser?: Pseudonymiser;
  private occurs?: (word: string) => boolean;
  /** What the page has, as JSON. */
  private sentMarks = new Map<string, string>();
  private sentOverview?: string;

  constructor(private readonly loadAsset: LoadAsset) {}

  async answer({ inputs, added, removed }: ViewRequest): Promise<ViewPatch> {
    const { content, guidance } = Object.assign(this.inputs, inputs);
    for (const id of removed) this.standing.delete(id);
    for (const decision of added) this.standing.set(decision.id, decision);
    const { settings, scheme, projectId, elsewhere } = guidance;
    if (inputs.guidance) this.pseudonymiser = undefined;
    if (inputs.guidance || inputs.content) {
      this.occurs = vocabularyOf(() => [
        ...content.segments.map(({ text }) => text),
        ...[...elsewhere.hidden, ...settings.names].map(({ name }) => name),
      ]);
    }
    this.pseudonymiser ??= await createPseudonymiser(
      { scheme, language: settings.language, seed: projectId },
      this.loadAsset,
    );
    return this.patchFor(this.compute(this.pseudonymiser));
  }

  private compute(pseudonymiser: Pseudonymiser): {
    marks: Map<string, Mark[]>;
    overview: Overview;
  } {
    const { content, found, guidance, recordings, heardId } = this.inputs;
    const { documentId, settings, elsewhere, frozen } = guidance;
    const standing = [...this.standing.values()];
    const edits = withListedReplacements(this.inputs.edits, settings.names);
    const context = {
      language: settings.language,
      edits,
      signs: settings.signs,
      scheme: guidance.scheme,
    };
    const layers = [{ ownerId: 'everybody', decisions: standing }];
    const document = { content, layers, rulings: [], recordings };
    const plan = resolvePlans([document], elsewhere.hidden, context)[0]!;
    const { spans, blackouts, untyped, proposedMasks } = plan;
    const team = mergeTeamNames([elsewhere, teamNamesIn(documentId, content, standing)]);
    const entityOf = resolveEntities(team.hidden, context);
    const earlier = elsewhere.hidden
      .slice(0, elsewhere.earlier ?? 0)
      .map((name) => ({ entity: entityOf(name) }));
    const labels = assignLabels([...earlier, ...spans], frozen);

    const replacements = pseudonymiser.replace(content, spans, {
      labels,
      edits,
      occurs: this.occurs,
    });
    const policy = { team, edits, eagerness: settings.eagerness, pseudonymiser };
    const open = openProposals({ content, standing, spans }, found, policy);
    return {
      marks: paintMarks(plan, replacements, open, standing, heardId),
      overview: {
        blackouts,
        untyped,
        proposedMasks,
        team,
        entities: [...new Set(team.hidden.map(entityOf))],
        edits,
        labels,
      },
    };
  }

  private patchFor({ marks, overview }: ReturnType<ViewComputer['compute']>): ViewPatch {
    const { textOf } = indexOf(this.inputs.content);
    const patch: ViewPatch = { marks: [] };
    const sent = new Map<string, string>();
    for (const [segmentId, all] of marks) {
      const shown = all.filter((mark) => textOf(mark).trim()).sort(byPosition);
      sent.set(segmentId, JSON.stringify(shown));
      if (sent.get(segmentId) !== this.sentMarks.get(segmentId))
        patch.marks.push([segmentId, shown]);
    }
    for (const segmentId of this.sentMarks.keys())
      if (!sent.has(segmentId)) patch.marks.push([segmentId, []]);
    this.sentMarks = sent;

    const json = JSON.stringify(overview, (_key, value: unknown) =>
      value instanceof Map ? [...value] : value,
    );
    if (json !== this.sentOverview) patch.overview = overview;
    this.sentOverview = json;
    return patch;
  }
}
