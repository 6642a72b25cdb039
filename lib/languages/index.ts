import { baseLanguage } from '@/lib/detect/words/inflection';
import { isKomi } from './komi/endings';
import { english, possessiveFor } from './english/grammar';
import { finnish } from './finnish/grammar';
import { french } from './french/grammar';
import { german } from './german/grammar';
import { komi } from './komi/grammar';
import { type Language, plainText } from './grammar';
import { russian } from './russian/grammar';

const LANGUAGES = new Map([
  ['en', english],
  ['de', german],
  ['fr', french],
  ['fi', finnish],
  ['ru', russian],
]);

/** For text whose grammar Sotto does not know: another language, or a translation tier. */
export const anyLanguage: Language = {
  ...english,
  fit(phrase, slot) {
    const text = plainText(phrase);
    const isWorded = phrase.kind === 'noun' || phrase.kind === 'period';
    const doubt = isWorded ? 'This may not be in the language of its sentence.' : undefined;
    return { text, trail: possessiveFor(text, slot), doubt };
  },
};

export function languageFor(tag: string): Language {
  return isKomi(tag) ? komi : (LANGUAGES.get(baseLanguage(tag)) ?? anyLanguage);
}

/** The language whose lists of names and places serve for a tag. */
export function listLanguage(tag: string): string {
  return LANGUAGES.has(baseLanguage(tag)) ? baseLanguage(tag) : 'en';
}
