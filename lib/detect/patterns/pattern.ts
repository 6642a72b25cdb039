import type { Category } from '@/lib/model/category';

/** How sure a pattern is. A `hint` is proposed only to an eager project, or with other support. */
export const SURE = { checked: 0.99, clear: 0.9, likely: 0.65, cue: 0.35, hint: 0.15 } as const;

export interface Pattern {
  category: Category;
  reason: string;
  score: number;
  /** If it has a group named `it`, that is what is proposed, and the rest is its context. */
  regex: RegExp;
  /** Changes the score or the category by the text found. Without an answer, it is no match. */
  check?: (text: string) => Partial<Pick<Pattern, 'category' | 'reason' | 'score'>> | undefined;
}

const SPACE = String.raw`(?:[^\S\r\n]{1,3}|[^\S\r\n]?\r?\n)`;
const EDGE_BEFORE = String.raw`(?<![\p{L}\p{M}\p{N}])`;
const EDGE_AFTER = String.raw`(?![\p{L}\p{M}\p{N}])`;

/**
 * In a source, a space stands for any small gap, `'` for any apostrophe and `~` for any letters.
 * So none of them may stand in a character class. A match never starts or ends inside a word.
 */
function compile(source: string, flags: string): RegExp {
  const expanded = source
    .replaceAll(' ', SPACE)
    .replaceAll("'", "['’]")
    .replaceAll('~', String.raw`\p{L}{0,24}`)
    // Text from a Mac may spell an accent as a letter and a mark.
    .replace(/\[(?:\\.|[^\]])*\]|[^\0-\x7f]/gu, (part) => {
      const decomposed = part.normalize('NFD');
      return part.startsWith('[') || decomposed === part ? part : `(?:${part}|${decomposed})`;
    });
  return new RegExp(`${EDGE_BEFORE}(?:${expanded})${EDGE_AFTER}`, flags);
}

type Template = (strings: TemplateStringsArray, ...parts: string[]) => RegExp;

/** A pattern that matches in any case. */
export const anyCase: Template = (strings, ...parts) =>
  compile(String.raw(strings, ...parts), 'dgiu');

/** A pattern in which capitals count. */
export const cased: Template = (strings, ...parts) => compile(String.raw(strings, ...parts), 'dgu');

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
  regex: RegExp,
  check?: Pattern['check'],
): Pattern {
  return { category, score, reason, regex, check };
}

/** A word with a capital, also a double one. */
export const NAME = String.raw`\p{Lu}[\p{L}\p{M}]{1,40}(?:-\p{L}[\p{L}\p{M}]{0,40}){0,3}`;
export const NAMES = `${NAME}(?: ${NAME}){0,3}`;
export const INITIALS = String.raw`(?:\p{Lu}\.(?:-|\x20)?){0,3}\p{Lu}(?:\.|(?!\p{L}))`;
export const DAY = String.raw`(?:[12]\d|3[01]|0?[1-9])`;
export const YEAR = String.raw`(?:1[6-9]|20)\d\d`;
export const HOUSE_NUMBER = String.raw`\d{1,4}[A-Za-zа-я]?`;
