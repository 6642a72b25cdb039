// What the word lists know about a word: one list for its language, one for names anywhere.
import { type Language, languageFor } from '@/lib/languages';
import type { Stemmer } from '@/lib/languages/endings';
import type { LoadAsset } from '@/lib/model/assets';
import { messageOf } from '@/lib/model/errors';
import { loadOnce } from '@/lib/model/load-once';
import { memoised } from '@/lib/model/memoised';
import { skeletonOf } from '@/lib/text/resemblance';
import { isWord, type Token } from '../words/tokens';
import { gunzip, type LookupTable, tableOf } from './table';
import { hasAny, mergeTags, STEM_MARK, TAG } from './tags';

/** Names of people and places from everywhere, under their sound. */
export const WORLD = 'world';

const MIN_PART = 4;
const MAX_WORD = 40;

/** Tags from `TAG`, by how the word matched. */
export interface LexiconEntry {
  /** The word as it stands, in its language's list. */
  own: string;
  /** The word without an ending. */
  stem: string;
  /** The word, with or without an ending and in any spelling, among the names of the world. */
  world: string;
  /** For a word that is not listed, the longest listed word that it starts with. */
  head: string;
  /** The same for its end, which says what a compound is. */
  tail: string;
}

/** A listed name of several words. */
interface ListedPhrase {
  /** The index of its last token. */
  last: number;
  tags: string;
}

export interface Lexicon {
  language: Language;
  entryOf(key: string): LexiconEntry;
  /** The longest listed name of several words that starts at a token. */
  phraseAt(tokens: readonly Token[], first: number): ListedPhrase | undefined;
}

/** Whether a word is an ordinary or a very frequent one, which is seldom written with a capital. */
export function isOrdinary(key: string, lexicon: Lexicon): boolean {
  const { own } = lexicon.entryOf(key);
  return hasAny(own, `${TAG.common}0`) && !own.includes(TAG.mostlyCapitalised);
}

export function lexiconPath(name: string): string {
  return `lexicons/${name}.tsv.gz`;
}

function longestPart(key: string, lookUp: (length: number) => string): string {
  for (let length = Math.min(key.length - 1, MAX_WORD); length >= MIN_PART; length--) {
    const tags = lookUp(length);
    if (tags) return tags;
  }
  return '';
}

function lookUp(key: string, endings: Stemmer, own: LookupTable, world: LookupTable): LexiconEntry {
  const listed = endings.listsStems ? endings.roughStem(key) : key;
  const stems = endings.stemsOfWord(key).slice(1);
  const tags = own(listed);
  const stem = endings.listsStems
    ? []
    : stems.flatMap((each) => [own(each), own(each + STEM_MARK)]);
  const bases = stems.map((each) => endings.foreignNameOf?.(each) ?? each);
  const sounds = new Set([key, ...stems, ...bases].map(skeletonOf));
  const known = tags.includes(TAG.common);
  return {
    own: tags,
    stem: mergeTags(...stem),
    world: mergeTags(...Array.from(sounds, world)),
    head: known ? '' : longestPart(listed, (length) => own(listed.slice(0, length))),
    tail: known ? '' : longestPart(listed, (length) => own(listed.slice(-length))),
  };
}

/** Follows a list from word to word for as long as it says that an entry goes on. */
function follow(
  tokens: readonly Token[],
  first: number,
  table: LookupTable,
  keysOf: (key: string) => string[],
): ListedPhrase | undefined {
  let phrase: ListedPhrase | undefined;
  let words = keysOf(tokens[first]!.key)[0]!;
  for (let at = first + 1; at < tokens.length && table(words).includes(TAG.continues); at++) {
    const token = tokens[at]!;
    if (token.gap === 'line') break;
    if (/^[-'.]$/.test(token.key)) continue;
    if (!isWord(token)) break;
    const keys = keysOf(token.key).map((key) => `${words} ${key}`);
    const tags = mergeTags(...keys.map(table)).replace(TAG.continues, '');
    if (tags) phrase = { last: at, tags };
    words = keys[0]!;
  }
  return phrase;
}

function lexiconOf(language: Language, own: LookupTable, world: LookupTable): Lexicon {
  const { endings } = language;
  const entryOf = memoised((key) => lookUp(key, endings, own, world));
  const ownKeys = (key: string): string[] =>
    endings.listsStems ? [endings.roughStem(key)] : endings.stemsOfWord(key);
  const worldKeys = (key: string): string[] => endings.stemsOfWord(key).map(skeletonOf);
  return {
    language,
    entryOf,
    phraseAt(tokens, first) {
      const entry = entryOf(tokens[first]!.key);
      const local = entry.own.includes(TAG.continues) && follow(tokens, first, own, ownKeys);
      if (local) return local;
      if (!entry.world.includes(TAG.continues)) return undefined;
      return follow(tokens, first, world, worldKeys);
    },
  };
}

function loadTable(name: string, loadAsset: LoadAsset): Promise<LookupTable> {
  return loadOnce(loadAsset, lexiconPath(name), async () => {
    try {
      return tableOf(await gunzip(await loadAsset(lexiconPath(name))));
    } catch (error) {
      throw new Error(`The word lists could not be loaded: ${messageOf(error)}`, { cause: error });
    }
  });
}

/** A language without a list of its own gets only the names of the world. */
export function loadLexicon(tag: string, loadAsset: LoadAsset): Promise<Lexicon> {
  const language = languageFor(tag);
  return loadOnce(loadAsset, `lexicon:${language.tag}`, async () => {
    const [own, world] = await Promise.all([
      language.wordList ? loadTable(language.wordList, loadAsset) : () => '',
      loadTable(WORLD, loadAsset),
    ]);
    return lexiconOf(language, own, world);
  });
}
