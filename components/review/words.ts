import { createContext, use } from 'react';
import { languageFor } from '@/lib/languages';
import { reviewWords as english } from '@/lib/languages/english/review-page';
import type { ReviewWords } from '@/lib/languages/review-words';

export const WordsContext = createContext(english);

/** The page's phrases in a language, or in English where they have no translation. */
export function wordsFor(language: string): ReviewWords {
  return languageFor(language).reviewWords ?? english;
}

export function useWords(): ReviewWords {
  return use(WordsContext);
}

/** Puts a value in place of a phrase's `{gap}`. */
export function filled(phrase: string, value: string | number): string {
  return phrase.replace(/\{\w+\}/, () => String(value));
}

/** The server's own messages are in English, so they go by their code. */
export function explained(words: ReviewWords, { code }: { code?: string }): string {
  if (code === 'spent' || code === 'marked') return words[code];
  return code === 'not-found' || code === 'changed' ? words.outdated : words.failed;
}
