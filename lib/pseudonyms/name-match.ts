// Whether one name may be another way to say a second.
import { languageFor, morphologyOf, titlesIn } from '@/lib/languages';
import { memoised } from '@/lib/model/memoised';
import { keysIn, wordsIn } from '@/lib/text/keys';
import { spellingsOf } from '@/lib/text/resemblance';
import { matchKeysOf, nameWords, withoutEnding } from './name-words';

export interface NameWord {
  key: string;
  /** The match keys of every dictionary form that the word may have. */
  asForm: ReadonlySet<string>;
  asBase: readonly string[];
  isInitial: boolean;
}

export interface ParsedName {
  words: NameWord[];
  /** The gender that the name's title shows. */
  gender?: 'f' | 'm';
}

/** For a language, what a word's key may stand for and be a form of. */
export const nameWordIn = memoised((language) => {
  const { basesOf } = morphologyOf(language);
  return memoised((key): NameWord => ({
    key,
    asForm: new Set(basesOf(key).flatMap((base) => matchKeysOf(base, 'found'))),
    asBase: matchKeysOf(key, 'wanted'),
    isInitial: /^[\p{sc=Latin}\p{sc=Cyrillic}]$/u.test(key),
  }));
});

/** For a language, reads a person's name. */
export const parsedName = memoised((language) => {
  const titles = titlesIn(languageFor(language));
  return memoised((name): ParsedName => ({
    words: nameWords(name, titles).map(nameWordIn(language)),
    gender: wordsIn(name).slice(0, -1).map(titles.genderOfTitle).find(Boolean),
  }));
});

/** For a language, reads the name of a place or an organisation. */
export const parsedThing = memoised((language) =>
  memoised((name): ParsedName => ({
    words: keysIn(withoutEnding(name).replace(/^the\s+/i, '')).map(nameWordIn(language)),
  })),
);

export function isInitial(word: NameWord): boolean {
  return word.isInitial;
}

export function isWordOf(word: NameWord, base: NameWord): boolean {
  return base.asBase.some((matchKey) => word.asForm.has(matchKey));
}

function standsFor(word: NameWord, base: NameWord): boolean {
  if (!isInitial(word)) return isWordOf(word, base);
  return spellingsOf(base.key).some((spelling) => spelling.startsWith(word.key));
}

/** Whether each word of a person's name is a form or the initial of another word of `full`. */
export function isFormOf({ words }: ParsedName, full: ParsedName): boolean {
  if (words.length === 0 || words.length > full.words.length) return false;
  if (words.every(isInitial)) {
    return (
      words.length === full.words.length &&
      (words.length > 1 || isInitial(full.words[0]!)) &&
      words.every((word, at) => standsFor(word, full.words[at]!))
    );
  }
  const left = [...full.words];
  // Whole words choose first, so that the R. of R. Roth does not take Roth.
  return [...words.filter((word) => !isInitial(word)), ...words.filter(isInitial)].every((word) => {
    const at = left.findIndex((base) => standsFor(word, base));
    return at >= 0 && left.splice(at, 1);
  });
}
