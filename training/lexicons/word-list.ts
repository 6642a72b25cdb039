import { gzipSync } from 'node:zlib';
import {
  mergeTags,
  RANK_LIMITS,
  SPOKEN_BANDS,
  TAG,
  WRITTEN_BANDS,
} from '@/lib/detect/lexicon/tags';
import { keyOf } from '@/lib/text/keys';
import { fakerNames, regions, villages, webWords, zxcvbn } from './sources';

const MAX_PHRASE_WORDS = 5;
const TOWN_POPULATION = 15_000;
const CITY_POPULATION = 200_000;
const WELL_KNOWN_RANK = 1000;

export function placeTag(population: number): string {
  if (population >= CITY_POPULATION) return TAG.city;
  return population >= TOWN_POPULATION ? TAG.town : TAG.village;
}

export function isCapitalisedWord(word: string): boolean {
  return /^\p{Lu}/u.test(word);
}

/** A lexicon that is being built. */
export class WordList {
  readonly entries = new Map<string, string>();

  /** `spell` turns the key of one word into the form under which it is listed. */
  constructor(private readonly spell: (key: string) => string = (key) => key) {}

  set(key: string, tags: string): void {
    const known = this.entries.get(key) ?? '';
    if (key && !known.includes(tags)) this.entries.set(key, mergeTags(known, tags));
  }

  tagsOf(word: string): string {
    return this.entries.get(this.spell(keyOf(word))) ?? '';
  }

  /** Adds words, and names of several words. */
  add(names: Iterable<string>, tags: string): void {
    for (const name of names) {
      const words =
        keyOf(name)
          .match(/[\p{L}\p{M}]+/gu)
          ?.map(this.spell) ?? [];
      if (/\d/.test(name) || words.length > MAX_PHRASE_WORDS || words.includes('')) continue;
      for (let length = 1; length < words.length; length++) {
        this.set(words.slice(0, length).join(' '), TAG.continues);
      }
      this.set(words.join(' '), tags);
    }
  }

  addWords(words: readonly string[], tags: string): void {
    this.add(
      words.filter((word) => /^\p{L}+$/u.test(word)),
      tags,
    );
  }

  /** Adds words that are ordered by frequency. Of forms with one key, the most frequent counts. */
  addRanks(words: readonly string[], bands: string): void {
    const isRanked = new RegExp(`[${bands}]`);
    words.forEach((word, rank) => {
      if (isRanked.test(this.tagsOf(word))) return;
      this.addWords([word], bands[RANK_LIMITS.findIndex((limit) => rank < limit)]!);
    });
  }

  addWebWords(tesseractLanguage: string): string[] {
    const words = webWords(tesseractLanguage);
    const lower = words.filter((word) => !isCapitalisedWord(word));
    this.addWords(lower, TAG.seenLower);
    const capitalised = words.filter((word) => !this.tagsOf(word).includes(TAG.seenLower));
    this.addWords(capitalised, TAG.seenCapitalised);
    return words;
  }

  /** What every language in Latin letters has: frequencies, and its countries' names and places. */
  addBasics(language: string, countries: RegExp): void {
    this.addRanks(zxcvbn(language, 'commonWords'), SPOKEN_BANDS);
    this.addRanks(zxcvbn(language, 'wikipedia'), WRITTEN_BANDS);
    const { given, surnames } = fakerNames(new RegExp(`^${language}(_(US|GB|IE|AT|CH|BE|CA))?$`));
    this.addWords(given, TAG.given);
    this.addWords(surnames, TAG.surname);
    this.addWords(zxcvbn(language, 'lastnames'), TAG.surname);
    this.add(regions(language), TAG.city);
    for (const { name, country, population } of villages()) {
      if (countries.test(country)) this.add([name], placeTag(population));
    }
  }

  /** For a language whose surnames zxcvbn lists by frequency. */
  addWellKnownSurnames(language: string): void {
    this.addWords(zxcvbn(language, 'lastnames').slice(0, WELL_KNOWN_RANK), TAG.wellKnown);
  }

  /** The file that `tableOf` reads. */
  toBytes(): Buffer {
    const lines = Array.from(this.entries, ([key, tags]) => Buffer.from(`${key}\t${tags}\n`));
    return gzipSync(Buffer.concat(lines.sort(Buffer.compare)), { level: 9 });
  }
}
