// A claim is one reason for which a range of text is hidden: a decision, a repeat of a name, or a
// link between tiers. Claims may overlap. `spans.ts` joins them and gives them entities.
import type { Name } from '@/lib/model/entity';
import type { HiddenName } from '@/lib/model/hidden-names';
import { type Mention, rangeOf, type TextRange } from '@/lib/model/mention';
import type { Cause } from '@/lib/model/plan';
import { contains, extentOf, shifted } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { overlapFinder } from '@/lib/text/search';
import { dependentsOf, withheldWith } from './dependents';
import { reworded } from './linking/rewording';
import { repeatsOf } from './repeats';

export interface Hide extends Mention {
  /** The id of the person who hid it. */
  by: string;
  /** The names that this decision hides wherever they stand. The first names its entity. */
  names: readonly string[];
  refersTo?: Name;
  replacement?: string;
  isWithheld?: boolean;
}

export interface Keep extends TextRange {
  /**
   * The id of the person who kept it. A keep by a ruling or a list has none, and counts for
   * everybody.
   */
  by?: string;
}

/** A document's text, with the ranges that people have hidden and kept in it. */
export interface DecidedText {
  content: Content;
  hides: readonly Hide[];
  /**
   * A keep never outweighs a hide. It only stops the repeats and links that follow from its owner's
   * own hides.
   */
  keeps: readonly Keep[];
}

export interface Claim extends TextRange, Pick<Hide, 'replacement' | 'isWithheld'> {
  name: Name;
  cause: Cause;
  /** The people from whose hides the claim follows, less those who have kept this place. */
  by: readonly string[];
  /** Set where a person has said whom it means. */
  assigned?: true;
  /** Set where it spells out another claim on a linked tier. */
  origin?: Claim;
  /** Set where its words are the name in another spelling, on the other side of a correction. */
  isRespelt?: boolean;
}

function claimOf(hide: Hide): Claim {
  const { names, category, by, refersTo, replacement, isWithheld } = hide;
  return {
    ...{ ...rangeOf(hide), cause: 'decision', by: [by], replacement, isWithheld },
    name: refersTo ?? { name: names[0] ?? '', category },
    ...(refersTo && { assigned: true }),
  };
}

/**
 * The claims on the original words behind a name in a correction, where it stood misspelt. If the
 * transcriber left the name out altogether, the translation of those words may still have it.
 */
function behindCorrection(content: Content, claim: Claim): Claim[] {
  const { get, textOf } = indexOf(content);
  const { text, corrects } = get(claim.segmentId)!;
  if (!corrects) return [];
  const whole = { ...claim, ...corrects };
  if (claim.isWithheld) return [whole];
  const { ranges, isRespelt } = reworded(text, claim, textOf(corrects));
  if (ranges.length > 0)
    return [{ ...whole, ...shifted(extentOf(ranges), corrects.start), isRespelt }];
  return onLinkedTiers(content, whole).filter(
    ({ segmentId }) => get(segmentId)!.role === 'translation',
  );
}

/** What is hidden in corrected words is hidden in their correction too. */
function inCorrections(content: Content, claims: readonly Claim[]): Claim[] {
  const claimsAt = overlapFinder(claims);
  return content.segments.flatMap(({ id: segmentId, text, corrects }) =>
    (corrects ? claimsAt(corrects) : []).flatMap((claim) => {
      const within = shifted(claim, -corrects!.start);
      const { ranges, isRespelt } = claim.isWithheld
        ? { ranges: [{ start: 0, end: text.length }], isRespelt: false }
        : reworded(indexOf(content).textOf(corrects!), within, text);
      return ranges
        .filter(({ start, end }) => start < end)
        .map((range): Claim => ({ ...claim, ...range, segmentId, cause: 'link', isRespelt }));
    }),
  );
}

function onLinkedTiers(content: Content, origin: Claim): Claim[] {
  const ranges = (origin.isWithheld ? withheldWith : dependentsOf)(content, origin);
  return ranges.map((range) => ({ ...origin, ...range, cause: 'link', origin, isRespelt: false }));
}

/**
 * What people hid, the repeats of `names`, and what spells either out in a correction or on another
 * tier.
 */
export function claimsIn(
  { content, hides, keeps }: DecidedText,
  names: readonly HiddenName[],
): Claim[] {
  const keepsAt = overlapFinder(keeps);
  function unlessKept(claim: Claim): Claim | [] {
    if (claim.cause === 'decision' || claim.isWithheld) return claim;
    const here = keepsAt(claim).filter((keep) => contains(keep, claim));
    if (here.length === 0) return claim;
    const by = claim.by.filter((id) => !here.some((keep) => (keep.by ?? id) === id));
    return by.length > 0 ? { ...claim, by } : [];
  }
  const repeats = repeatsOf(content, names).map(({ of: { name, category }, ...repeat }): Claim => ({
    ...repeat,
    name: { name, category },
    cause: 'repeat',
  }));
  const placed = hides.filter(({ start, end }) => start < end);
  const direct = [...placed.map(claimOf), ...repeats.flatMap(unlessKept)];
  const behind = direct.flatMap((claim) => behindCorrection(content, claim)).flatMap(unlessKept);
  const linksOf = (origins: readonly Claim[]): Claim[] =>
    origins.flatMap((origin) => onLinkedTiers(content, origin)).flatMap(unlessKept);
  const links = [...linksOf(direct), ...linksOf(behind.filter(({ cause }) => cause !== 'link'))];
  const corrected = inCorrections(content, [...direct, ...links]).flatMap(unlessKept);
  return [...direct, ...behind, ...links, ...corrected];
}

/** The claims that stand although someone has kept their place, and that only a ruling can lift. */
export function contestedAmong(claims: readonly Claim[], keeps: readonly Keep[]): Claim[] {
  const keepsAt = overlapFinder(keeps);
  return claims.filter(
    (claim) =>
      claim.cause !== 'decision' &&
      !claim.isWithheld &&
      keepsAt(claim).some(({ by }) => by !== undefined && !claim.by.includes(by)),
  );
}
