// Works out which decisions a key press adds to the user's layer and which it takes back. These
// functions are pure, so that the rules can be tested without a page.
import type {
  Decision,
  Draft,
  MentionDecision,
  RegionDecision,
  Verdict,
} from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import { type Mention, overlapsText, rangeOf, type TextRange } from '@/lib/model/mention';
import { contains, extentOf, lengthOf, overlaps, type Range, without } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { ofKind } from '@/lib/plan/effective-decisions';
import { timeOf } from '@/lib/plan/file-times';
import { wordsOf } from '@/lib/text/words';
import { isTimed, type Selection, type TimedDecision } from '../workspace/selection';

/** The optional details of a hidden mention: who is meant, a paraphrase, or that it is withheld. */
export type Refinement = Pick<MentionDecision, 'refersTo' | 'replacement' | 'withheld'>;

type Refined = Mention & Refinement;

export interface Change {
  drafts: Draft[];
  takeBack: string[];
}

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

/**
 * The decisions on the selected text, region or mask. Masks must match in shape as well as in time,
 * since two masks at one time may hide different things.
 */
export function decisionsOn<D extends Decision>(
  selection: Selection,
  decisions: readonly D[],
): D[] {
  const ranges = groupBy(selection.ranges ?? [], ({ segmentId }) => segmentId);
  return decisions.filter((decision) =>
    isTimed(decision)
      ? selection.timed?.start === decision.start && placeOf(selection.timed) === placeOf(decision)
      : decision.kind === 'mention' &&
        ranges.get(decision.segmentId)?.some((range) => overlaps(range, decision)),
  );
}

/** The decisions that say where a mention is spoken, or that it is not. */
export function placementsOf(range: TextRange, decisions: readonly Decision[]): RegionDecision[] {
  return decisions
    .filter((decision) => decision.kind === 'region')
    .filter(({ mention }) => mention && overlapsText(mention, range));
}

function liesInside(inner: Range, outer: Range): boolean {
  return contains(outer, inner) && lengthOf(inner) < lengthOf(outer);
}

export function isRefined({ refersTo, replacement }: Refinement): boolean {
  return !!refersTo || replacement !== undefined;
}

/**
 * The words of an earlier decision that lie outside `holes`. They keep their verdict, and stay
 * withheld or deleted. Only the longest remainder keeps the paraphrase, so that it is not printed
 * twice.
 */
function remainders(content: Content, earlier: MentionDecision, holes: readonly Range[]): Draft[] {
  const left = without(earlier, holes).flatMap(({ start, end }) => {
    const words = wordsOf(indexOf(content).textOf({ ...earlier, start, end }));
    if (words.length === 0) return [];
    return { ...earlier, start: start + words[0]!.start, end: start + words.at(-1)!.end };
  });
  return left
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .map((each, at) => (at > 0 && each.replacement ? { ...each, replacement: undefined } : each));
}

/** Gives a new hide the paraphrase and the referent of an earlier one that it repeats or widens. */
function inheriting(mention: Refined, earlier: readonly MentionDecision[]): Refined {
  const donors = earlier.filter(
    (each) =>
      isRefined(each) && !each.withheld && overlaps(each, mention) && !liesInside(mention, each),
  );
  const [donor] = donors.sort((a, b) => lengthOf(b) - lengthOf(a));
  // A hide that covers several paraphrases inherits none, since each fits only its own words.
  if (mention.withheld || !donor || !donors.every((each) => contains(donor, each))) return mention;
  const { refersTo, replacement } = donor;
  return {
    ...(refersTo && { refersTo }),
    ...(replacement !== undefined && { replacement }),
    ...mention,
  };
}

/**
 * Whether an earlier hide must stay beside a new one that overlaps it, since it holds something
 * that the new one lacks.
 */
function outlasts(earlier: MentionDecision, hide: Refined): boolean {
  if (earlier.verdict === 'keep') return false;
  if (earlier.withheld) return !hide.withheld || !contains(hide, earlier);
  // A name inside a withheld passage keeps its own decision, which is what hides it elsewhere.
  if (hide.withheld) return true;
  if (isRefined(earlier) && !contains(hide, earlier)) return true;
  if (!liesInside(earlier, hide)) return false;
  return isRefined(earlier) ? !isRefined(hide) : hide.replacement !== undefined;
}

/**
 * Hides or keeps mentions, replacing the user's earlier decisions on that text. Hiding text again
 * never drops its paraphrase, its referent or its withholding.
 */
export function decideMentions(
  content: Content,
  own: readonly Decision[],
  mentions: readonly Refined[],
  verdict: Verdict,
): Change {
  const earlier = decisionsOn({ ranges: mentions }, own) as MentionDecision[];
  const earlierIn = groupBy(earlier, ({ segmentId }) => segmentId);
  const made = mentions.map((each) =>
    verdict === 'hide'
      ? inheriting(each, earlierIn.get(each.segmentId) ?? [])
      : { ...rangeOf(each), category: each.category },
  );
  const madeIn = groupBy(made, ({ segmentId }) => segmentId);
  const change: Change = {
    drafts: made.map((mention) => ({ ...mention, kind: 'mention', verdict })),
    takeBack: [],
  };
  for (const decision of earlier) {
    const holes = madeIn
      .get(decision.segmentId)!
      .filter(
        (each) => overlaps(each, decision) && (verdict === 'keep' || !outlasts(decision, each)),
      );
    if (holes.length === 0) continue;
    change.drafts.push(...remainders(content, decision, holes));
    change.takeBack.push(decision.id);
  }
  return change;
}

/** Withholds a passage: its text, and the sound and picture from its start to its end. */
export function withholding(
  content: Content,
  own: readonly Decision[],
  ranges: readonly TextRange[],
): Change {
  // The decision holds the transcript's own times. Word times take their place in the plan.
  const times = ranges.flatMap((range) => {
    const segment = indexOf(content).get(range.segmentId);
    return (segment && timeOf(segment, range)) ?? [];
  });
  const withheld = { time: times.length > 0 ? extentOf(times) : undefined };
  const mentions = ranges.map((range) => ({ ...rangeOf(range), category: 'other', withheld }));
  return decideMentions(content, own, mentions, 'hide');
}

/**
 * Corrects a range to `text`, replacing the user's earlier corrections of it. If `text` is the
 * original wording, those are only taken back.
 */
export function correcting(
  content: Content,
  own: readonly Decision[],
  range: TextRange,
  text: string,
): Change {
  const isChange = text !== indexOf(content).textOf(range);
  return {
    drafts: isChange ? [{ kind: 'correction', verdict: 'hide', ...range, text }] : [],
    takeBack: ofKind(own, 'correction', 'hide')
      .filter((each) => overlapsText(each, range))
      .map(({ id }) => id),
  };
}

/** Whether the range is a part of a longer passage that one of `decisions` withholds or paraphrases. */
export function isInPassage(range: TextRange, decisions: readonly Decision[]): boolean {
  return ofKind(decisionsOn({ ranges: [range] }, decisions), 'mention', 'hide').some(
    (each) => (!!each.withheld || each.replacement !== undefined) && liesInside(range, each),
  );
}

/** The region or mask with this verdict. Either verdict confirms a mask that tracking proposed. */
export function withVerdict(timed: TimedDecision, verdict: Verdict): TimedDecision {
  return timed.kind === 'mask'
    ? { ...timed, verdict, unconfirmed: undefined }
    : { ...timed, verdict };
}

/** Agrees with or objects to a region or mask, replacing the user's earlier decision on it. */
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
