// Numbers in words, as far as years and ages need them.
import { memoisedFor } from '@/lib/model/memoised';
import { fold, listedWords } from '@/lib/text/words';

/** Folded stems, which are found inside longer words too. Slashes part the variants of one number. */
export interface Numerals {
  /** From 1 up to at most 19. */
  small: string;
  /** From 20 to 90. */
  tens?: string;
  hundred: string;
  thousand: string;
  /** What makes a ten of a unit, and what adds ten to it, as in Finnish. */
  timesTen?: string;
  plusTen?: string;
  /** For a language that says years in pairs: whether these two numbers of `text` are such a pair. */
  isYearInPairs?(first: number, second: number, text: string): boolean;
}

const [TEN, HUNDRED, THOUSAND] = [10, 100, 1000];
const [TIMES_TEN, PLUS_TEN] = [-1, -2];

const tableOf = memoisedFor((numerals: Numerals) => {
  const values = new Map<string, number>();
  const add = (stems: string | undefined, value: number): void =>
    stems?.split('/').forEach((stem) => values.set(stem, value));
  add(numerals.hundred, HUNDRED);
  add(numerals.thousand, THOUSAND);
  listedWords(numerals.small).forEach((stems, at) => add(stems, at + 1));
  listedWords(numerals.tens).forEach((stems, at) => add(stems, (at + 2) * TEN));
  add(numerals.timesTen, TIMES_TEN);
  add(numerals.plusTen, PLUS_TEN);
  const stems = [...values.keys()].sort((a, b) => b.length - a.length);
  return { values, pattern: new RegExp(stems.join('|').replaceAll('-', '[- ]'), 'g') };
});

/** The number that the words of `text` spell, read as one: *nineteen eighty-four*, *deux mille trois*. */
export function spokenNumber(text: string, numerals: Numerals): number | undefined {
  const { values, pattern } = tableOf(numerals);
  const stems = fold(text).replaceAll('ё', 'е').match(pattern) ?? [];
  let [total, part] = [0, 0];
  for (const value of stems.map((stem) => values.get(stem.replace(' ', '-'))!)) {
    if (value === TIMES_TEN) part = (part || 1) * TEN;
    else if (value === PLUS_TEN) part += TEN;
    else if (value >= HUNDRED) [total, part] = [total + (part || 1) * value, 0];
    else if (total === 0 && numerals.isYearInPairs?.(part, value, text)) {
      [total, part] = [part * HUNDRED, value];
    } else part += value;
  }
  return stems.length > 0 ? total + part : undefined;
}
