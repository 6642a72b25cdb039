// What a language needs in order to fit a replacement to its sentence.
import { capitalised } from '@/lib/text/words';

export type Gender = 'f' | 'm' | 'n';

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

/** What a language's list of names says of a key. */
export interface KnownNames {
  isGiven(key: string): boolean;
  isSurname(key: string): boolean;
  /** Whether it is the dictionary form of any name. */
  knows(key: string): boolean;
  genderOf(key: string): 'f' | 'm' | undefined;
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
  names?: KnownNames;
}

/** Words beside a mention that change with it: how many characters go, and what comes for them. */
export interface AgreeingWords {
  drop: number;
  text: string;
}

export interface Fitted {
  text: string;
  lead?: AgreeingWords;
  trail?: AgreeingWords;
  doubt?: string;
}

export interface Grammar {
  /** Whether `fit` needs the slot's `names` to read an ending. */
  needsNames?: true;
  fit(phrase: Phrase, slot: Slot): Fitted;
  /** What the mention's form says of its grammar, in Giella's tags. */
  tagsOf?(slot: Slot): string[];
}

export function plainText({ head, tail = '' }: Phrase): string {
  return head + tail;
}

/** Matches whole words at the end of the text before a mention, with the space after them. */
export function wordsBefore(source: string): RegExp {
  return new RegExp(String.raw`(?<![\p{L}\p{N}'’-])(?:${source})(?:\s+|(?<=['’]))$`, 'iu');
}

/** Rewrites what `match` found before the mention, and keeps its capital. */
export function leadFor(match: RegExpExecArray | null, text: string): AgreeingWords {
  const old = match?.[0] ?? '';
  return { drop: old.length, text: /^\p{Lu}/u.test(old) ? capitalised(text) : text };
}
