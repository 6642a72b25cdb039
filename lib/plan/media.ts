// What follows in sound and picture from a document's hidden spans and its decisions.
import type { Decision } from '@/lib/model/decision';
import { type HiddenSpan, type Plan, WITHHELD_TEXT } from '@/lib/model/plan';
import { contains } from '@/lib/model/range';
import { indexOf } from '@/lib/model/segment-index';
import { planBlackouts } from './blackouts';
import type { DecidedDocument } from './document';
import { ofKind } from './effective-decisions';
import { callsFrom } from './masks';
import { withCurrentOffsets } from './offsets';
import { regionsInForce } from './placements';
import type { PlanContext } from './project';
import { proposeMasks } from './proposed-masks';
import { planRegions } from './regions';
import { TextTimes } from './timing';
import { openUntypedSpeech } from './untyped';

export function planMedia(
  { content, recordings = [] }: DecidedDocument,
  spans: readonly HiddenSpan[],
  effective: readonly Decision[],
  { scheme, signs }: PlanContext = {},
): Omit<Plan, 'spans'> {
  const marked = regionsInForce(content, effective, spans).map((region) =>
    withCurrentOffsets(region, recordings),
  );
  const times = new TextTimes(content, marked, recordings);
  const passages = ofKind(effective, 'mention', 'hide').filter(({ withheld }) => withheld);
  const blackouts = planBlackouts(content, passages, marked, times, scheme);
  const sound = planRegions(content, spans, marked, scheme, recordings);
  // Withheld passages are silent, since the hum of a whole sentence can still be recognised.
  const silences = blackouts.map((time) => ({ ...time, sound: 'silence' as const }));
  const regions = [...sound.regions, ...silences].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
  const listenedTo = ofKind(marked, 'region', 'keep').filter(({ mention }) => !mention);
  const masks = ofKind(effective, 'mask', 'hide').sort((a, b) => (a.id < b.id ? -1 : 1));
  const removed = recordings.filter((recording) => recording.removed);
  /** A sign that goes with a withheld passage needs no mask where all of the picture is black. */
  function mayShow({ segmentId, cause, replacement }: HiddenSpan): boolean {
    const { time } = indexOf(content).get(segmentId)!;
    if (cause !== 'link' || replacement !== WITHHELD_TEXT || !time) return true;
    return !blackouts.some((blackout) => !blackout.onlyIn && contains(blackout, time));
  }
  return {
    ...{ ...sound, regions, blackouts },
    untyped: openUntypedSpeech(recordings, regions, listenedTo),
    masks,
    keptMasks: ofKind(effective, 'mask', 'keep'),
    proposedMasks: [
      ...proposeMasks(content, spans.filter(mayShow), times, signs),
      ...callsFrom(masks, removed),
    ],
  };
}
