// The languages that Sotto knows, and how a tag finds its own.
import { memoised, memoisedFor } from '@/lib/model/memoised';
import { isCyrillic } from '@/lib/text/keys';
import { fold, listedWords } from '@/lib/text/words';
import type { Cues } from './cues';
import type { Endings, Morphology } from './endings';
import { english } from './english';
import { finnish } from './finnish';
import { french } from './french';
import { german } from './german';
import { komi, permyak } from './komi';
import type { Language } from './language';
import { germanRelatives, unknownLanguage } from './other';
import { russian } from './russian';
import { spanish } from './spanish';

export type { Language };
export { unknownLanguage };

/** A line a language. Those with a name are offered for a new project, in this order. */
export const LANGUAGES: readonly Language[] = [
  english,
  german,
  french,
  finnish,
  russian,
  spanish,
  komi,
  permyak,
  germanRelatives,
  unknownLanguage,
];

/**
 * The cues and names of these count in a document of any language, since translations and foreign
 * names turn up everywhere. Another entry would change the entities and invented names of projects
 * that exist, so a new language is not listed here.
 */
const UNDERSTOOD_EVERYWHERE: readonly Language[] = [english, german, french, finnish, russian];

/** The languages in which the page for reviewers can be read. */
export const REVIEW_LANGUAGES = LANGUAGES.filter(({ reviewWords }) => reviewWords).map(
  ({ tag }) => tag,
);

/** Any tag is accepted. One that Sotto does not know gets `unknownLanguage`. */
export const languageFor = memoised((tag): Language => {
  const primary = tag.toLowerCase().split('-')[0]!;
  const isMeant = (each: Language) => each.tag === primary || each.otherTags?.includes(primary);
  return LANGUAGES.find(isMeant) ?? unknownLanguage;
});

/** The name of a language that is offered for new projects, and else the tag as it is. */
export function languageName(tag: string): string {
  return LANGUAGES.find((language) => language.tag === tag)?.name ?? tag;
}

/** The languages whose words may turn up in a document of this one. */
export function understoodIn(language: Language): Language[] {
  return [...new Set([...UNDERSTOOD_EVERYWHERE, language])];
}

/** The source of a regular expression for one cue, in any language that a document may hold. */
export function anyCue(language: Language, pick: (cues: Cues) => RegExp | undefined): string {
  const sources = understoodIn(language).flatMap(({ cues }) => pick(cues)?.source ?? []);
  return `(?:${sources.join('|') || '(?!)'})`;
}

/** The same for a cue that is a list of words. */
export function cueWords(language: Language, pick: (cues: Cues) => string | undefined): string[] {
  return understoodIn(language).flatMap(({ cues }) => listedWords(pick(cues)));
}

export interface Titles {
  /** Whether a word before a name addresses its bearer, and is no part of the name. */
  isTitle(word: string): boolean;
  genderOfTitle(word: string): 'f' | 'm' | undefined;
}

/** Without a language, the titles that are understood everywhere. */
export function titlesIn(language: Language = unknownLanguage): Titles {
  return titlesOf(language);
}

const titlesOf = memoisedFor((language: Language): Titles => {
  const [female, male, neutral] = (['female', 'male', 'neutral'] as const).map(
    (kind) => new Set(cueWords(language, ({ titles }) => titles?.[kind])),
  );
  const all = new Set([...female!, ...male!, ...neutral!]);
  return {
    isTitle: (word) => all.has(fold(word)),
    genderOfTitle: (word) =>
      female!.has(fold(word)) ? 'f' : male!.has(fold(word)) ? 'm' : undefined,
  };
});

/**
 * The endings of the words in a document of this language. A word in the other alphabet is of a
 * translation or a quotation: Cyrillic ones are read as Russian, and Latin ones have no endings.
 */
export const morphologyOf = memoised((tag): Morphology => {
  const language = languageFor(tag);
  const [cyrillic, latin] = language.isCyrillic ? [language, unknownLanguage] : [russian, language];
  const endingsFor = (key: string): Endings => (isCyrillic(key) ? cyrillic : latin).endings;
  return {
    basesOf: (key) => endingsFor(key).basesOf(key),
    guessBase: (key) => endingsFor(key).guessBase(key),
  };
});
