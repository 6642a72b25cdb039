import type { BuiltInCategory } from '@/lib/model/category';
import type { Direction, PlaceKind } from '@/lib/pseudonyms/data/gazetteer';
import type { NameStock } from '@/lib/pseudonyms/data/name-stock';
import type { KinKind } from '@/lib/pseudonyms/generalise/kin';
import type { OrganisationKind } from '@/lib/pseudonyms/generalise/organisations';
import type { Gender } from './russian/declension';

export type { Gender };

/** What is to stand for a mention, in its dictionary form. */
export interface Phrase {
  /**
   * A `label` is spelt out when spoken. A `period` takes the place of a date with its preposition.
   * `text` was typed by a person, and its grammar is unknown. A `fixed` phrase never inflects.
   */
  kind: 'label' | 'name' | 'noun' | 'period' | 'text' | 'fixed';
  /** The words that inflect. */
  head: string;
  /** What follows them unchanged, with its space. */
  tail?: string;
  gender?: Gender;
  article?: 'definite' | 'indefinite';
  animate?: boolean;
}

/** The place in a sentence that a phrase has to fit. */
export interface Slot {
  /** The text on each side, as far as no other replacement has taken it. */
  before: string;
  original: string;
  after: string;
  /** The keys of the words in the entity's base form. */
  bases: readonly string[];
  /** The keys of the words in all its mentions. */
  seen: readonly string[];
  animate: boolean;
  names?: NameStock;
}

/** A neighbouring word that has to agree: how many characters go, and what comes for them. */
export interface Agreement {
  drop: number;
  text: string;
}

export interface Fitted {
  text: string;
  lead?: Agreement;
  trail?: Agreement;
  doubt?: string;
}

export type ChildBand = 'baby' | 'toddler' | 'preschool' | 'school' | 'adolescent';
export type DecadePart = 'early' | 'mid' | 'late';

/** A noun, after its gender where the language has genders: `f Stadt`. */
type Noun = string;

export interface Wording {
  /** Before a letter, and for a mention of which no more can be said. */
  categories: Record<BuiltInCategory, Noun>;
  places: Record<PlaceKind | 'unknown', Noun>;
  organisations: Record<OrganisationKind, Noun>;
  /** The singular and the plural. */
  kin: Record<KinKind, [Noun, string]>;
  children: Record<ChildBand, Noun>;
  someTime: string;
  /** *in the west of Germany* */
  position(country: { code: string; name: string }, direction?: Direction): string;
  period(decade: number, part: DecadePart): Pick<Phrase, 'head' | 'tail' | 'gender'>;
}

export interface Language {
  wording: Wording;
  /** Whether it needs its list of names to read an ending. */
  needsNames?: true;
  fit(phrase: Phrase, slot: Slot): Fitted;
  /** What the mention's form says of its grammar, in Giella's tags. */
  tagsOf(slot: Slot): string[];
}

export function nounOf(noun: Noun, more: Partial<Phrase> = {}): Phrase {
  const [, gender, head = noun] = /^([fmn]) (.+)$/.exec(noun) ?? [];
  return { kind: 'noun', head, gender: gender as Gender | undefined, ...more };
}

export function plainText({ head, tail = '' }: Phrase): string {
  return head + tail;
}

/** Matches whole words at the end of the text before a mention, with the space after them. */
export function wordsBefore(source: string): RegExp {
  return new RegExp(String.raw`(?<![\p{L}\p{N}'’-])(?:${source})(?:\s+|(?<=['’]))$`, 'iu');
}

/** Rewrites what `match` found before the mention, and keeps its capital. */
export function leadFor(match: RegExpExecArray | null, text: string): Agreement {
  const old = match?.[0] ?? '';
  return { drop: old.length, text: /^\p{Lu}/u.test(old) ? capitalised(text) : text };
}

export function capitalised(text: string): string {
  return text.replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}
