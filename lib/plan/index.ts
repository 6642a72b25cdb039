import type { SignConventions } from '@/lib/detect/sign-conventions';
import type { Decision, Layer, Ruling } from '@/lib/model/decision';
import type { FinishedLayer } from '@/lib/model/finish';
import { type HiddenSpan, type Plan, WITHHELD_TEXT } from '@/lib/model/plan';
import type { Content } from '@/lib/model/segment';
import type { Name } from '@/lib/model/entity';
import type { EntityContext } from '@/lib/pseudonyms/entities';
import { planBlackouts } from './blackouts';
import { hidesBehind } from './corrections';
import { callsFrom } from './masks';
import { withCurrentOffsets } from './offsets';
import { regionsInForce } from './placements';
import { proposeMasks } from './proposed-masks';
import { planRegions } from './regions';
import { ofKind, standingDecisions } from './standing';
import { type DecidedText, planText } from './text';
import { TextTimes } from './timing';
import { openUntypedSpeech } from './untyped';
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

/** What follows in sound and picture from a document's hidden spans and its decisions. */
export function planMedia(
  { content, recordings = [] }: DecidedDocument,
  spans: readonly HiddenSpan[],
  standing: readonly Decision[],
  { scheme, signs }: PlanContext = {},
): Omit<Plan, 'spans'> {
  const marked = regionsInForce(content, standing, spans).map((region) =>
    withCurrentOffsets(region, recordings),
  );
  const times = new TextTimes(content, marked, recordings);
  const passages = ofKind(standing, 'mention', 'hide').filter(({ withheld }) => withheld);
  const blackouts = planBlackouts(content, passages, marked, times, scheme);
  const sound = planRegions(content, spans, marked, scheme, recordings);
  // Withheld passages are silent, since the hum of a whole sentence can still be recognised.
  const silences = blackouts.map((time) => ({ ...time, sound: 'silence' as const }));
  const regions = [...sound.regions, ...silences].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
  const listenedTo = ofKind(marked, 'region', 'keep').filter(({ mention }) => !mention);
  const masks = ofKind(standing, 'mask', 'hide').sort((a, b) => (a.id < b.id ? -1 : 1));
  const removed = recordings.filter((recording) => recording.removed);
  return {
    ...{ ...sound, regions, blackouts },
    untyped: openUntypedSpeech(recordings, regions, listenedTo),
    masks,
    keptMasks: ofKind(standing, 'mask', 'keep'),
    proposedMasks: [...proposeMasks(content, spans, times, signs), ...callsFrom(masks, removed)],
  };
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
  return documents.map((document, position) => ({
    spans: spans[position]!,
    ...planMedia(document, spans[position]!, standing[position]!, context),
  }));
}
