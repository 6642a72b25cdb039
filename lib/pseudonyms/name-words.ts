// The words by which two spellings of a name are compared.
import type { Titles } from '@/lib/languages';
import { isCyrillic, wordKey, wordsIn } from '@/lib/text/keys';
import { skeletonOf, spellingsOf } from '@/lib/text/resemblance';

/** `Ann’s`, and the Finnish `Oy:lle`. */
const WRITTEN_ENDING = /['’]s$|(?<=\p{L}):\p{Ll}{1,6}$/u;
/** `IdaRoth` and `IgusevJA`, but not `McDonald`. */
const SEAM = /(?<=\p{L}{2}\p{Ll})(?<!Mac)(?=\p{Lu})|(?<=^\p{Lu}{1,2})(?=\p{Lu}\p{Ll}{2})/u;
const TWO_INITIALS = /^\p{Lu}{2}$/u;

export function withoutEnding(name: string): string {
  return name.trim().replace(WRITTEN_ENDING, '');
}

/** The keys of a person's name without its titles. An initial is a key of one letter. */
export function nameWords(name: string, { isTitle }: Titles): string[] {
  const words = wordsIn(withoutEnding(name)).flatMap((word) => word.split(SEAM));
  const own = words.slice(
    Math.max(
      0,
      words.findIndex((word) => !isTitle(word)),
    ),
  );
  const hasLowerCase = /\p{Ll}/u.test(name) || own.length === 1;
  return own
    .flatMap((word) => (hasLowerCase && TWO_INITIALS.test(word) ? [...word] : word))
    .map(wordKey);
}

/**
 * The match keys of a word: its spellings without accents, and its sound in the other alphabet. A
 * `wanted` word and a `found` one are the same word if they share a match key.
 */
export function matchKeysOf(key: string, side: 'wanted' | 'found'): string[] {
  // The sound counts only across alphabets, so that Anna finds Анна but not Ana.
  const alphabet = isCyrillic(key) === (side === 'found') ? 'Cyrillic' : 'Latin';
  const sound = skeletonOf(key);
  const hasSound = sound.length > 1 && /[\p{sc=Latin}\p{sc=Cyrillic}]/u.test(key);
  return [...spellingsOf(key), ...(hasSound ? [`${alphabet} ${sound}`] : [])];
}

export function soundsAlike(a: string, b: string): boolean {
  const wanted = matchKeysOf(a, 'wanted');
  return matchKeysOf(b, 'found').some((matchKey) => wanted.includes(matchKey));
}
