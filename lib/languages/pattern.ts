import type { Category } from '@/lib/model/category';

/** How sure a pattern is. A `hint` is proposed only to an eager project, or with other support. */
export const SURE = { checked: 0.99, clear: 0.9, likely: 0.65, cue: 0.35, hint: 0.15 } as const;

export interface Pattern extends Matcher {
  category: Category;
  reason: string;
  score: number;
  against?: true;
  /** Changes the score or the category by the text found. Without an answer, it is no match. */
  check?: (text: string) => Partial<Pick<Pattern, 'category' | 'reason' | 'score'>> | undefined;
}

/** A regular expression, and which form of the text it is for. */
export interface Matcher {
  /** If it has a group named `it`, that is what is proposed, and the rest is its context. */
  regex: RegExp;
  /** Ignoring case with a flag makes these expressions several times slower to compile. */
  readsLowerCase: boolean;
}

const SPACE = String.raw`(?:[^\S\r\n]{1,3}|[^\S\r\n]?\r?\n)`;
/** Latin, Greek and Cyrillic letters with their accents, which compile faster than all of `\p{L}`. */
const LETTERS = 'A-Za-zÀ-ÖØ-öø-ɏ\u0300-\u052fḀ-ỿ';
const EDGE_BEFORE = String.raw`(?<![${LETTERS}\d])`;
const EDGE_AFTER = String.raw`(?![${LETTERS}\d])`;
const CLASS_OR_SYMBOL = /\[(?:\\.|[^\]])*\]|\\p\{\w+\}|\\.|./gsu;

function expand(symbol: string): string {
  if (symbol.startsWith('['))
    return symbol.replaceAll(String.raw`\p{L}`, LETTERS).replaceAll(String.raw`\p{M}`, '');
  if (symbol === String.raw`\p{L}`) return `[${LETTERS}]`;
  if (symbol === '~') return `[${LETTERS}]{0,24}`;
  if (symbol === ' ') return SPACE;
  if (symbol === "'") return "['’]";
  // Text from a Mac may spell an accent as a letter and a mark.
  const decomposed = symbol.normalize('NFD');
  return decomposed === symbol ? symbol : `(?:${symbol}|${decomposed})`;
}

/**
 * Outside a character class, a space stands for any small gap, `'` for any apostrophe and `~` for
 * any letters. A match never starts or ends inside a word.
 */
function compile(source: string): RegExp {
  return new RegExp(
    `${EDGE_BEFORE}(?:${source.replace(CLASS_OR_SYMBOL, expand)})${EDGE_AFTER}`,
    'dgu',
  );
}

type Template = (strings: TemplateStringsArray, ...parts: string[]) => Matcher;

/** A pattern that matches in any case. */
export const anyCase: Template = (strings, ...parts) => {
  const source = String.raw(strings, ...parts).replace(
    /\\p\{\w+\}|\\.|(\p{Lu})/gu,
    (part, capital?: string) => capital?.toLowerCase() ?? part,
  );
  return { regex: compile(source), readsLowerCase: true };
};

/** A pattern in which capitals count. */
export const cased: Template = (strings, ...parts) => ({
  regex: compile(String.raw(strings, ...parts)),
  readsLowerCase: false,
});

/** Any of these words, which are parted by white space. `_` is a space within one. */
export function oneOf(words: string): string {
  const choices = words
    .trim()
    .split(/\s+/)
    .sort((a, b) => b.length - a.length);
  return `(?:${choices.join('|').replaceAll('_', ' ')})`;
}

/** The same for a `cased` pattern, where the first letter may be of either case. */
export function oneOfEitherCase(words: string): string {
  return oneOf(words.replace(/(?<!\S)\p{L}/gu, (first) => `[${first.toUpperCase()}${first}]`));
}

export function pattern(
  category: Category,
  score: number,
  reason: string,
  matcher: Matcher,
  check?: Pattern['check'],
): Pattern {
  return { category, score, reason, ...matcher, check };
}

/** Words that often have a capital and stand where names do, but are none. */
export function noName(matcher: Matcher): Pattern {
  return { ...pattern('other', SURE.clear, '', matcher), against: true };
}

/** A word with a capital, also a double one. */
export const NAME = String.raw`\p{Lu}[\p{L}\p{M}]{1,40}(?:-\p{L}[\p{L}\p{M}]{0,40}){0,3}`;
export const NAMES = `${NAME}(?: ${NAME}){0,3}`;
export const INITIALS = String.raw`(?:\p{Lu}\.(?:-|\x20)?){0,3}\p{Lu}(?:\.|(?!\p{L}))`;
export const DAY = String.raw`(?:[12]\d|3[01]|0?[1-9])`;
export const YEAR = String.raw`(?:1[6-9]|20)\d\d`;
export const HOUSE_NUMBER = String.raw`\d{1,4}[A-Za-zа-я]?`;
