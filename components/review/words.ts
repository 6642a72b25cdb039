import { createContext, use } from 'react';
import type { ReviewLanguage } from '@/lib/model/review';
import { de } from '@/lib/languages/german/review-page';
import { en, type Words } from '@/lib/languages/english/review-page';
import { fi } from '@/lib/languages/finnish/review-page';
import { fr } from '@/lib/languages/french/review-page';
import { ru } from '@/lib/languages/russian/review-page';

export const WORDS: Record<ReviewLanguage, Words> = { en, de, fr, fi, ru };
export const WordsContext = createContext(en);

export function useWords(): Words {
  return use(WordsContext);
}

/** Puts a value in place of a phrase's `{gap}`. */
export function filled(phrase: string, value: string | number): string {
  return phrase.replace(/\{\w+\}/, () => String(value));
}

/** The server's own messages are in English, so they go by their code. */
export function explained(words: Words, { code }: { code?: string }): string {
  if (code === 'spent' || code === 'marked') return words[code];
  return code === 'not-found' || code === 'changed' ? words.outdated : words.failed;
}
