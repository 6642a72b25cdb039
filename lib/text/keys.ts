// A key is the spelling under which a word is looked up and compared with others.
import { memoised } from '@/lib/model/memoised';
import { fold, wordsOf } from './words';

/** On Cyrillic letters, stress marks stay apart after normalisation. */
const STRESS_MARKS = /[\u0300\u0301]/g;

export function isCyrillic(word: string): boolean {
  return /\p{sc=Cyrillic}/u.test(word);
}

/** The key of the word lists and the name model: folded, without stress marks, and with е for ё. */
export function keyOf(word: string): string {
  return fold(word).replaceAll('ё', 'е').replaceAll('i\u0307', 'i').replace(STRESS_MARKS, '');
}

/**
 * The key by which names are compared. In a Cyrillic word it also reads the Latin ö and i, which
 * people type for the Komi letters that look the same.
 */
export const wordKey = memoised((word): string => {
  const key = keyOf(word);
  return /[а-я]/.test(key) ? key.replaceAll('ö', 'ӧ').replaceAll('i', 'і') : key;
});

export function wordsIn(text: string): string[] {
  return wordsOf(text).map(({ start, end }) => text.slice(start, end));
}

export function keysIn(text: string): string[] {
  return wordsIn(text).map(wordKey);
}
