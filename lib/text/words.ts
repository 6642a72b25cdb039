import type { Range } from '@/lib/model/range';

/** Scripts that put no space before or after a name. Each character counts as a word. */
export const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const LETTERS = String.raw`(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}])+`;
const WORD = new RegExp(String.raw`${UNSPACED}\p{M}*|${LETTERS}(?:\p{Cf}+${LETTERS})*`, 'gu');
/** Inside `IgusevJA2014`, a change of case or to digits starts a new part. */
const PART = new RegExp(
  String.raw`${UNSPACED}\p{M}*|\p{N}+|(?:\p{Lu}\p{M}*)+(?![\p{Ll}\p{M}])|\p{Lu}?[\p{Ll}\p{M}\p{Cf}]+|${LETTERS}`,
  'gu',
);

/** Most words are plain Latin or Cyrillic, and normalising is what takes the time. */
const NEEDS_MORE_THAN_CASE = /[^ -~À-Þà-ÿЀ-џ]/;
const ONE_PLAIN_WORD = /^[a-zA-ZÀ-ÖØ-öø-ÿЀ-џ]+$/;

/** In text of these characters alone, a much simpler pattern finds the same words. */
const PLAIN_TEXT = /^[\t-\r -~À-ÿЀ-џ«»‐-‧]*$/;
const PLAIN_WORD = /[\da-zA-ZÀ-ÖØ-öø-ÿЀ-џ]+/g;

function rangesOf(pattern: RegExp, text: string): Range[] {
  const ranges: Range[] = [];
  for (let match; (match = pattern.exec(text));)
    ranges.push({ start: match.index, end: pattern.lastIndex });
  return ranges;
}

/** Runs of letters and digits. An accent or a soft hyphen does not end one. */
export function wordsOf(text: string): Range[] {
  if (ONE_PLAIN_WORD.test(text)) return [{ start: 0, end: text.length }];
  return rangesOf(PLAIN_TEXT.test(text) ? PLAIN_WORD : WORD, text);
}

/** The pieces of an identifier or a file name. */
export function partsOf(text: string): Range[] {
  return rangesOf(PART, text);
}

/**
 * Folds text into the form in which two spellings are compared: case and invisible characters do
 * not count.
 */
export function fold(text: string): string {
  if (!NEEDS_MORE_THAN_CASE.test(text)) return text.toLowerCase();
  return text
    .replace(/\p{Cf}/gu, '')
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('ß', 'ss');
}

export function foldedWords(text: string): string[] {
  return wordsOf(text).map(({ start, end }) => fold(text.slice(start, end)));
}

export function hasCapital(text: string): boolean {
  return /\p{Lu}/u.test(text);
}

export function capitalised(text: string): string {
  return text.replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}

/** The words of a list that is written out in the code, with white space between them. */
export function listedWords(list = ''): string[] {
  return list.split(/\s+/).filter(Boolean);
}
