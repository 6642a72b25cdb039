// The broader words that a language has for what is hidden.
import type { BuiltInCategory } from '@/lib/model/category';
import type { Gender, Phrase } from './grammar';

/** The lists of places store a kind as its position here. */
export const PLACE_KINDS = [
  'village',
  'smallTown',
  'town',
  'city',
  'largeCity',
  'region',
  'country',
] as const;
/** Of the kinds that fit a name, the first counts: a university hospital is a hospital. */
export const ORGANISATION_KINDS = [
  'hospital',
  'university',
  'kindergarten',
  'school',
  'bank',
  'court',
  'authority',
  'association',
  'company',
] as const;
/** Of the kinds that fit a mention, the first counts: a mother-in-law is a relative. */
export const KIN_KINDS = [
  'relative',
  'grandparent',
  'grandchild',
  'sibling',
  'parent',
  'child',
  'partner',
] as const;

export type PlaceKind = (typeof PLACE_KINDS)[number];
export type OrganisationKind = (typeof ORGANISATION_KINDS)[number];
export type KinKind = (typeof KIN_KINDS)[number];
export type Direction = 'n' | 'e' | 's' | 'w' | 'c';
export type ChildBand = 'baby' | 'toddler' | 'preschool' | 'school' | 'adolescent';
export type DecadePart = 'early' | 'mid' | 'late';

/** A noun, after its gender where the language has genders: `f Stadt`. */
type Noun = string;

export interface Wording {
  /** Before a letter, and for a mention of which no more can be said. */
  categories: Record<BuiltInCategory, Noun>;
  places: Record<PlaceKind | 'unknown', Noun>;
  organisations: Record<OrganisationKind | 'unknown', Noun>;
  /** Without a plural, a mention is never read as one. */
  kin: Record<KinKind, [singular: Noun, plural?: string]>;
  children: Record<ChildBand, Noun>;
  childInSentence?: ChildInSentence;
  someTime: string;
  /** *in the west of Germany* */
  position(country: { code: string; name: string }, direction?: Direction): string;
  period(decade: number, part: DecadePart): Pick<Phrase, 'head' | 'tail' | 'gender'>;
}

/** How a word of `children` takes the place of a child's age. */
interface ChildInSentence {
  /** The bands that are worded as a stage of life (*school age*), and not as a child (*toddler*). */
  stages?: readonly ChildBand[];
  /** The words that introduce an age (*at the age of*), and what they become before each kind. */
  introduction?: { pattern: RegExp; beforeChild?: string; beforeStage?: string; article?: true };
  /** For a language with case endings and no articles: matches an age whose ending the word takes. */
  declinedAge?: RegExp;
}

export function nounOf(noun: Noun, more: Partial<Phrase> = {}): Phrase {
  const [, gender, head = noun] = /^([fmn]) (.+)$/.exec(noun) ?? [];
  return { kind: 'noun', head, gender: gender as Gender | undefined, ...more };
}
