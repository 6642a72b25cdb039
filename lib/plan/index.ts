import type { SignConventions } from '@/lib/detect/sign-conventions';
import type { Decision, Layer, RegionDecision, Ruling } from '@/lib/model/decision';
import type { FinishedLayer } from '@/lib/model/finish';
import { overlapsText } from '@/lib/model/mention';
import { type Plan, WITHHELD_TEXT } from '@/lib/model/plan';
import { type Range, unionOf } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import type { Name } from '@/lib/model/entity';
import type { EntityContext } from '@/lib/pseudonyms/entities';
import { hidesBehind } from './corrections';
import { proposeMasks } from './proposed-masks';
import { planRegions } from './regions';
import { ofKind, standingDecisions } from './standing';
import { type DecidedText, planText } from './text';
import type { SoundPolicy } from '@/lib/model/sound';
import type { AlignedRecording } from '@/lib/model/word-times';

/** Records that are no decisions as Sotto knows them. One of them might have been a "hide". */
export interface Unreadable {
  among: string;
  count: number;
}

export interface DecidedDocument {
  /** With its corrections. */
  content: Content;
  layers: readonly Layer[];
  rulings: readonly Ruling[];
  /** Who has finished it. The plan does not depend on that. */
  finishes?: readonly FinishedLayer[];
  unreadable?: readonly Unreadable[];
  /** In the document's order, with the word times of those that are aligned. */
  recordings?: readonly AlignedRecording[];
}

/** The project's settings that bear on a plan. */
export interface PlanContext extends EntityContext {
  signs?: SignConventions;
  scheme?: SoundPolicy;
}

const WITHHELD = { name: 'Withheld passage', category: 'other', replacement: WITHHELD_TEXT };

function hidesIn(content: Content, standing: readonly Decision[]): DecidedText['hides'] {
  const hides = ofKind(standing, 'mention', 'hide');
  return [...hides, ...hidesBehind(content, hides)].map((hide) =>
    hide.withheld ? { ...hide, ...WITHHELD } : hide,
  );
}

/** A withheld passage has its own time, and that of any region that someone drew for it. */
function blackoutsIn(standing: readonly Decision[], regions: readonly RegionDecision[]): Range[] {
  const passages = ofKind(standing, 'mention', 'hide').filter(({ withheld }) => withheld);
  const drawn = regions.filter(
    ({ mention }) => mention && passages.some((each) => overlapsText(each, mention)),
  );
  return unionOf([...passages.flatMap(({ withheld }) => withheld!.time ?? []), ...drawn]);
}

/** A plan for each document. Hide beats keep and the wider range wins, until a ruling. */
export function resolvePlans(
  documents: readonly DecidedDocument[],
  hiddenElsewhere: readonly Name[] = [],
  context?: PlanContext,
): Plan[] {
  const standing = documents.map(({ layers, rulings }) => standingDecisions(layers, rulings));
  const spans = planText(
    documents.map(({ content }, position) => ({
      content,
      hides: hidesIn(content, standing[position]!),
      keeps: ofKind(standing[position]!, 'mention', 'keep'),
    })),
    hiddenElsewhere,
    context,
  );
  return documents.map(({ content }, position) => {
    const decisions = standing[position]!;
    const marked = ofKind(decisions, 'region', 'hide');
    const blackouts = blackoutsIn(decisions, marked);
    // The melody of a whole passage says too much.
    const silences = blackouts.map((time) => ({ ...time, sound: 'silence' as const }));
    return {
      spans: spans[position]!,
      blackouts,
      ...planRegions(content, spans[position]!, [...marked, ...silences], context?.scheme),
      masks: ofKind(decisions, 'mask', 'hide').sort((a, b) => (a.id < b.id ? -1 : 1)),
      keptMasks: ofKind(decisions, 'mask', 'keep'),
      proposedMasks: proposeMasks(content, spans[position]!, context?.signs),
    };
  });
}
