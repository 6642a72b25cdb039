import type { Decision, MaskDecision, MentionDecision, RegionDecision } from '@/lib/model/decision';
import { groupBy } from '@/lib/model/group-by';
import { overlapsText, type TextRange } from '@/lib/model/mention';
import { contains, extentOf, overlapping, type Range } from '@/lib/model/range';
import { indexOf } from '@/lib/model/segment-index';
import type { DecidedDocument } from '@/lib/plan';
import { withDecisionsPlaced } from '@/lib/plan/document';
import { ofKind, outrankedBy } from '@/lib/plan/effective-decisions';
import { timeOf } from '@/lib/plan/file-times';
import { withCurrentOffsets } from '@/lib/plan/offsets';
import { overlapFinder } from '@/lib/text/search';
import { maskOverlap } from '@/lib/video/mask-overlap';
import {
  compareMasks,
  compareMentions,
  compareRegions,
  type Comparison,
  type Difference,
  differenceAmong,
} from './differences';
import { contestedIn, type Disputable, impliedBy, impliedOpinion, type Opinion } from './opinions';

export type DisputedKind = 'mention' | 'passage' | 'region' | 'mask';

export interface Disagreement {
  /** Stays the same for as long as the disputed place does. */
  id: string;
  kind: DisputedKind;
  difference: Difference;
  /** Where a mention or passage stands. */
  text?: TextRange;
  /** Seconds on the document's timeline or, with `trackId`, on that track. Text may have none. */
  time?: Range;
  trackId?: string;
  opinions: Opinion[];
  /** Those who finished without seeing the others' work, and said nothing of this place. */
  missedBy: string[];
  /** Only for ordering: the higher, the more harm a wrong outcome can do. */
  risk: number;
}

const DIFFERENCE_RISK: Record<Difference, number> = {
  verdict: 50,
  missed: 40,
  edges: 30,
  entity: 20,
  category: 10,
};
/**
 * These categories identify a person directly, so a disagreement on one is riskier. Passages, sound
 * and picture count as direct too.
 */
const DIRECT_CATEGORIES = ['person', 'identifier', 'contact', 'health'];
const DIRECT_RISK = 15;

function ofKindAmong<K extends Disputable['kind']>(
  opinions: readonly Opinion[],
  kind: K,
): Opinion<Extract<Disputable, { kind: K }>>[] {
  return opinions.filter(
    (each): each is Opinion<Extract<Disputable, { kind: K }>> => each.decision.kind === kind,
  );
}

function effectiveOpinions({ layers, rulings, recordings = [] }: DecidedDocument): Opinion[] {
  const outranked = outrankedBy(rulings);
  const stands = <D extends Decision>(decision: D): decision is D & Disputable =>
    decision.kind !== 'correction' &&
    // A tracked mask is nobody's opinion until someone has confirmed it.
    !(decision.kind === 'mask' && decision.unconfirmed) &&
    !outranked.has(decision.id);
  return [
    ...layers.flatMap(({ ownerId: by, decisions }) =>
      decisions.filter(stands).map((decision): Opinion => ({ by, decision })),
    ),
    ...rulings.filter(stands).map((decision): Opinion => {
      return { by: decision.by, decision, isRuling: true };
    }),
  ].map((opinion) => ({ ...opinion, decision: withCurrentOffsets(opinion.decision, recordings) }));
}

/**
 * The opinions that follow from hiding a name elsewhere. For someone who worked independently,
 * those are all the repeats that they saw hidden. For anybody, they are the repeats that a
 * colleague has kept. A name that has been ruled hidden counts as hidden by everybody.
 */
function impliedOpinions(
  document: DecidedDocument,
  mentions: readonly Opinion<MentionDecision>[],
  blind: readonly string[],
): Opinion<MentionDecision>[] {
  const ruled = mentions.filter(({ isRuling }) => isRuling).map(({ decision }) => decision);
  const implied = blind.flatMap((by) => {
    const own = mentions.filter((each) => each.by === by).map(({ decision }) => decision);
    const seen = impliedBy(document, [...own, ...ofKind(ruled, 'mention', 'hide')]);
    return seen.map((mention) => impliedOpinion(by, mention));
  });
  const contested = contestedIn(document);
  const said = groupBy(
    contested.length > 0 ? [...mentions, ...implied] : [],
    ({ decision }) => decision.segmentId,
  );
  for (const opinion of contested) {
    const { by, decision } = opinion;
    const others = said.get(decision.segmentId) ?? [];
    const hidesToo = (other: Opinion<MentionDecision>): boolean =>
      other.by === by && other.decision.verdict === 'hide' && contains(other.decision, decision);
    if (others.some(hidesToo)) continue;
    others.push(opinion);
    implied.push(opinion);
  }
  return implied;
}

/**
 * Whether two masks can be about the same thing. "No mouth shows here" is no objection to a mask on
 * a hand.
 */
function mayMeanTheSame(a: MaskDecision, b: MaskDecision): boolean {
  const differs = (key: 'covers' | 'speaker'): boolean => !!a[key] && !!b[key] && a[key] !== b[key];
  return (
    (a.verdict === 'hide' && b.verdict === 'hide') || !(differs('covers') || differs('speaker'))
  );
}

/** Groups masks that overlap in time into those that also overlap in the picture. */
function meeting(masks: readonly Opinion<MaskDecision>[]): Opinion<MaskDecision>[][] {
  let groups: Opinion<MaskDecision>[][] = [];
  for (const mask of masks) {
    const meets = ({ decision }: Opinion<MaskDecision>): boolean =>
      mayMeanTheSame(decision, mask.decision) &&
      decision.start <= mask.decision.end &&
      mask.decision.start <= decision.end &&
      maskOverlap([decision], [mask.decision]).volume.both > 1e-9;
    const met = groups.filter((group) => group.some(meets));
    groups = [...groups.filter((group) => !met.includes(group)), [...met.flat(), mask]];
  }
  return groups;
}

function placesOf<D extends Disputable>(
  opinions: readonly Opinion<D>[],
  laneOf: (decision: D) => string,
): Opinion<D>[][] {
  const lanes = groupBy(opinions, ({ decision }) => laneOf(decision));
  return [...lanes.values()].flatMap((lane) => overlapping(lane, ({ decision }) => decision));
}

/**
 * Groups regions by overlap. A "not spoken" has no time, so it is grouped with the placements of
 * its mention.
 */
function placesOfRegions(regions: readonly Opinion<RegionDecision>[]): Opinion<RegionDecision>[][] {
  const denied = regions.flatMap(({ decision }) => (decision.unspoken && decision.mention) || []);
  const isDenied = ({ decision: { mention } }: Opinion<RegionDecision>): boolean =>
    !!mention && denied.some((each) => overlapsText(each, mention));
  const bySegment = groupBy(regions.filter(isDenied), (each) => each.decision.mention!.segmentId);
  return [
    ...[...bySegment.values()].flatMap((own) => overlapping(own, (each) => each.decision.mention!)),
    ...placesOf(
      regions.filter((each) => !isDenied(each)),
      () => '',
    ),
  ];
}

/** The places on which people differ and no ruling has settled it, the riskiest first. */
export function disagreementsOf(decided: DecidedDocument): Disagreement[] {
  const document = withDecisionsPlaced(decided);
  const { content, finishes = [] } = document;
  const index = indexOf(content);
  const blind = finishes.filter(({ basis }) => basis !== 'together').map(({ ownerId }) => ownerId);
  const effective = effectiveOpinions(document);

  function at<D extends Disputable>(
    kind: DisputedKind,
    place: readonly Opinion<D>[],
    compare: Comparison<D>,
    canMiss = blind,
  ): Disagreement | [] {
    const found = differenceAmong(place, canMiss, compare);
    if (!found) return [];
    const decisions: Disputable[] = found.opinions.map(({ decision }) => decision);
    const extent = extentOf(
      decisions.filter(
        (each) => each.kind !== 'region' || each.verdict === 'hide' || !each.unspoken,
      ),
    );
    const first = decisions[0]!;
    const where =
      first.kind === 'mention'
        ? {
            text: { segmentId: first.segmentId, ...extent },
            time: timeOf(index.get(first.segmentId)!, extent),
          }
        : { time: extent, ...(first.kind === 'mask' && { trackId: first.trackId }) };
    const hides = found.opinions.filter(({ decision }) => decision.verdict === 'hide');
    // A "keep" has a category too, but nobody chose it.
    const isDirect = hides.some(
      ({ decision: each }) =>
        each.kind !== 'mention' || each.withheld || DIRECT_CATEGORIES.includes(each.category),
    );
    const lane = first.kind === 'mention' ? first.segmentId : first.kind === 'mask' && first.id;
    return {
      id: [kind, lane || '', extent.start, extent.end].join(':'),
      kind,
      ...found,
      ...where,
      risk: DIFFERENCE_RISK[found.difference] + (isDirect ? DIRECT_RISK : 0),
    };
  }

  const written = ofKindAmong(effective, 'mention').filter(({ decision }) =>
    index.textOf(decision),
  );
  const mentions = written.filter(({ decision }) => !decision.withheld);
  const keepsAt = overlapFinder(
    mentions
      .filter(({ decision }) => decision.verdict === 'keep')
      .map((opinion) => ({ ...opinion.decision, opinion })),
  );
  // Keeping one word of a passage is no objection to withholding it.
  const objections = (passage: readonly Opinion<MentionDecision>[]): Opinion<MentionDecision>[] => [
    ...new Set(
      passage.flatMap(({ decision }) =>
        keepsAt(decision).flatMap((keep) => (contains(keep, decision) ? keep.opinion : [])),
      ),
    ),
  ];
  const bySegment = ({ segmentId }: MentionDecision): string => segmentId;
  return [
    ...placesOf([...mentions, ...impliedOpinions(document, mentions, blind)], bySegment).flatMap(
      (place) => at('mention', place, compareMentions),
    ),
    ...placesOf(
      written.filter(({ decision }) => decision.withheld),
      bySegment,
    ).flatMap((place) => at('passage', [...place, ...objections(place)], compareMentions)),
    ...placesOfRegions(ofKindAmong(effective, 'region')).flatMap((place) => {
      // A placement only says when a mention is spoken. Whoever missed it missed the mention, which
      // is listed by itself.
      const onlyTimes = place.every(({ decision }) => decision.mention);
      return at('region', place, compareRegions, onlyTimes ? [] : blind);
    }),
    ...placesOf(ofKindAmong(effective, 'mask'), ({ trackId }) => trackId)
      .flatMap(meeting)
      .flatMap((place) => at('mask', place, compareMasks)),
  ].sort(
    (a, b) =>
      b.risk - a.risk ||
      Number(!a.text) - Number(!b.text) ||
      (a.text && b.text ? index.compare(a.text, b.text) : a.time!.start - b.time!.start),
  );
}
