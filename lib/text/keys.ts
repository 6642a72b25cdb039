// Which names a word may be a form of, in any of the languages.
import anyAscii from 'any-ascii';
import { baseLanguage, keyOf } from '@/lib/detect/words/inflection';
import { wordsOf } from './words';
import { memoised } from '@/lib/model/memoised';
import { clearFinnishReading, finnishReadings } from '@/lib/languages/finnish/analyse';
import { isKomi, komiReadings, withKomiLetters } from '@/lib/languages/komi/endings';
import { clearRussianBase, russianReadings } from '@/lib/languages/russian/declension';

/** Frequent names that look like a form of another: *Maria* of *Mari*, *Andreas* of *Andrea*. */
const UNINFLECTED = new Set(
  `maria sofia julia emilia olivia amalia cecilia juhani juhana johanna tapani kalle ville ulla milla
  camilla pernilla isabella daniella gabriella danielle michelle isabelle krista vanessa melissa
  aleksi helena elina karoliina pauliina marian andreas jonas lucas lukas matthias mathias tobias
  elias niklas nikolas hans jens klaus thomas johannes марина ирина`.split(/\s+/),
);
const MIN_GERMAN_BASE = 3;

export function isCyrillic(word: string): boolean {
  return /\p{sc=Cyrillic}/u.test(word);
}

/** The form in which this folder compares words. */
export const wordKey = memoised((word): string => withKomiLetters(keyOf(word)));

export function wordsIn(text: string): string[] {
  return wordsOf(text).map(({ start, end }) => text.slice(start, end));
}

export function keysIn(text: string): string[] {
  return wordsIn(text).map(wordKey);
}

/** The ways in which a key is typed without its accents: *muller* and *mueller* for *müller*. */
export function spellingsOf(key: string): string[] {
  if (isCyrillic(key) || !/[^\0-\x7f]/.test(key) || !/\p{sc=Latin}/u.test(key)) return [key];
  return [...new Set([key, anyAscii(key), anyAscii(key.replace(/[äöü]/g, '$&e'))])];
}

export interface Morphology {
  /** The key itself, and then every dictionary form that it may be a form of. */
  basesOf(key: string): string[];
  /** The dictionary form where the ending leaves little doubt, else the key. */
  guessBase(key: string): string;
}

function inflectedFrom(key: string, language: string): string[] {
  if (isCyrillic(key)) {
    const komi = isKomi(language) ? komiReadings(key).flatMap(({ bases }) => bases) : [];
    return [...komi, ...russianReadings(key).map(({ base }) => base)];
  }
  const base = baseLanguage(language);
  if (base === 'fi') return finnishReadings(key).flatMap(({ bases }) => bases);
  const isGenitive = base === 'de' && key.length > MIN_GERMAN_BASE && /[^sxz]s$/.test(key);
  return isGenitive ? [key.slice(0, -1)] : [];
}

function guessed(key: string, language: string): string {
  if (UNINFLECTED.has(key)) return key;
  if (!isCyrillic(key)) {
    return (baseLanguage(language) === 'fi' && clearFinnishReading(key)?.bases[0]) || key;
  }
  const komi = isKomi(language) ? komiReadings(key) : [];
  const clear = komi.find(
    ({ suffix }) => /[ӧі]|лы|сянь|ысь|лэн|лань/.test(suffix) || /[аяое]ын$/.test(key),
  );
  return clear?.bases[0] ?? clearRussianBase(key);
}

/** Cyrillic words get Russian endings in any language, since translations have them too. */
export const morphologyOf = memoised((language): Morphology => ({
  basesOf: memoised((key) =>
    UNINFLECTED.has(key) ? [key] : [...new Set([key, ...inflectedFrom(key, language)])],
  ),
  guessBase: memoised((key) => guessed(key, language)),
}));
