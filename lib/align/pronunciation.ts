import { type Phone, phonesOf } from './phones';
import { soundOfSpelling } from './spelling';

/** Gives the IPA of each word, or undefined if it does not know the language. */
export type Pronounce = (words: readonly string[]) => Promise<readonly string[] | undefined>;

/** A longer run of letters is no word, and nobody would say all of it. */
const MAX_LETTERS = 40;
const LATIN = /\p{sc=Latin}/u;
/** A voice that cannot read a letter says its name, which takes far more phones than this. */
const MAX_PHONES_PER_LETTER = 4;
/** Letters of the IPA that show a word to be written as it sounds. */
const PHONETIC = /[\u0250-\u0258\u025a-\u02ba\u02bd-\u02e4]/;
const MURMUR = /^[hmхм][hmхм-]+$/;
const UNKNOWN = phonesOf('CV');

/** Capitals mark stress in some transcripts, and only a short word in capitals is spelled out. */
function plainOf(word: string): string {
  const plain = word
    .replace(/[’`´]/g, "'")
    .replace(/[^\p{L}\p{M}\p{N}'.,:-]/gu, '')
    .slice(0, MAX_LETTERS)
    .toWellFormed();
  return /^[B-DF-HJ-NP-TV-XZ]{1,5}$/.test(plain) ? plain : plain.toLowerCase();
}

/** Whether the voice has said the names of letters, as it does with “mhm”, “a” or Russian “в” alone. */
function isSpelledOut(word: string, phones: readonly Phone[]): boolean {
  const isLetter = /^\p{Ll}$/u.test(word) && (phones.length > 1 || word === 'a');
  return isLetter || MURMUR.test(word) || phones.length > word.length * MAX_PHONES_PER_LETTER;
}

/** The phones of each word: by the language's voice if there is one that can read it, else by its letters. */
export async function pronunciationsOf(
  words: readonly string[],
  pronounce: Pronounce,
): Promise<Phone[][]> {
  const plain = words.map(plainOf);
  const distinct = [...new Set(plain)];
  const voiced = await pronounce(distinct);
  const isLatin = distinct.filter((word) => LATIN.test(word)).length > distinct.length / 2;
  // The voice names another language where it hands a word on to that one's rules. If it does so
  // with most, the transcript is a transliteration.
  const isForeign = (voiced ?? []).filter((ipa) => ipa.includes('(')).length > distinct.length / 2;
  const known = new Map(
    distinct.map((word, at) => {
      const ipa = voiced?.[at] ?? '';
      const phones = phonesOf(ipa.replace(/\([^)]*\)/g, '').replace(/[A-Z]/g, ''));
      const isOwn = LATIN.test(word) ? !isForeign : !isLatin && !ipa.includes('(');
      const isRead =
        /\p{N}/u.test(word) || (isOwn && !PHONETIC.test(word) && !isSpelledOut(word, phones));
      const best = isRead && phones.length > 0 ? phones : phonesOf(soundOfSpelling(word));
      return [word, best.length > 0 ? best : UNKNOWN];
    }),
  );
  return plain.map((word) => known.get(word)!);
}
