// What a key press changes in one's own layer. Pure, so that the rules can be tested alone.
import type {
  Decision,
  Draft,
  MaskDecision,
  MentionDecision,
  RegionDecision,
  Verdict,
} from '@/lib/model/decision';
import { type Mention, overlapsText, type TextRange } from '@/lib/model/mention';
import { without } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { wordsOf } from '@/lib/text/words';

export type TimedDecision = RegionDecision | MaskDecision;

/** What can be said of a hidden mention beside its category. */
export type Refinement = Pick<MentionDecision, 'refersTo' | 'replacement' | 'withheld'>;

export function isTimed(decision: Decision): decision is TimedDecision {
  return decision.kind === 'region' || decision.kind === 'mask';
}

export interface Change {
  drafts: Draft[];
  takeBack: string[];
}

/** What is selected: text, or a region or mask. */
export type Subject =
  | { ranges: readonly TextRange[]; timed?: undefined }
  | { timed: TimedDecision; ranges?: undefined };

function placeOf(decision: TimedDecision): string {
  const { kind, start, end } = decision;
  return JSON.stringify([
    kind,
    start,
    end,
    kind === 'mask' && [
      decision.trackId,
      decision.keyframes,
      decision.covers,
      decision.speaker,
      decision.group,
    ],
  ]);
}

/** The decisions that speak of the subject. Two masks at one time may well hide different things. */
export function decisionsOn<D extends Decision>(subject: Subject, decisions: readonly D[]): D[] {
  return decisions.filter((decision) =>
    isTimed(decision)
      ? subject.timed?.start === decision.start && placeOf(subject.timed) === placeOf(decision)
      : decision.kind === 'mention' &&
        subject.ranges?.some((range) => overlapsText(range, decision)),
  );
}

/** The decisions that say where a mention is spoken, or that it is not. */
export function placementsOf(range: TextRange, decisions: readonly Decision[]): RegionDecision[] {
  return decisions
    .filter((decision) => decision.kind === 'region')
    .filter(({ mention }) => mention && overlapsText(mention, range));
}

/** The words of an earlier decision that lie outside the new ones. They keep their verdict. */
function remainders(
  content: Content,
  earlier: MentionDecision,
  mentions: readonly Mention[],
): Draft[] {
  const holes = mentions.filter((mention) => overlapsText(mention, earlier));
  return without(earlier, holes).flatMap(({ start, end }) => {
    const words = wordsOf(indexOf(content).textOf({ ...earlier, start, end }));
    if (words.length === 0) return [];
    return { ...earlier, start: start + words[0]!.start, end: start + words.at(-1)!.end };
  });
}

/** Puts a verdict on mentions, in place of what one had said of that text. */
export function decideMentions(
  content: Content,
  own: readonly Decision[],
  mentions: readonly (Mention & Refinement)[],
  verdict: Verdict,
): Change {
  const earlier = decisionsOn({ ranges: mentions }, own) as MentionDecision[];
  return {
    drafts: [
      ...mentions.map((mention): Draft => ({ ...mention, kind: 'mention', verdict })),
      ...earlier.flatMap((decision) => remainders(content, decision, mentions)),
    ],
    takeBack: earlier.map(({ id }) => id),
  };
}

/** A person's word on a mask that tracking proposed confirms it. */
export function withVerdict(timed: TimedDecision, verdict: Verdict): TimedDecision {
  return timed.kind === 'mask'
    ? { ...timed, verdict, unconfirmed: undefined }
    : { ...timed, verdict };
}

/** Agrees with or objects to a region or mask, in place of what one had said of it. */
export function decideTimed(
  own: readonly Decision[],
  timed: TimedDecision,
  verdict: Verdict,
): Change {
  return {
    drafts: [withVerdict(timed, verdict)],
    takeBack: decisionsOn({ timed }, own).map(({ id }) => id),
  };
}
