// The words that augmentation swaps in.
import { gunzipSync } from 'node:zlib';
import { lexiconPath, type Lexicon } from '@/lib/detect/lexicon';
import {
  hasAny,
  PERSON_TAGS,
  PLACE_TAGS,
  SPOKEN_BANDS,
  TAG,
  WRITTEN_BANDS,
} from '@/lib/detect/lexicon/tags';
import type { Language } from '@/lib/languages';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { keyOf } from '@/lib/text/keys';
import { addTo } from '@/lib/text/occurrence';
import { capitalised } from '@/lib/text/words';
import type { Example } from './labels';

export type Random = () => number;

const ENDING_LETTERS = 2;
/** Russian words are listed as stems. */
const RUSSIAN_ENDINGS = ['', 'а', 'я', 'е', 'у', 'и', 'ом', 'ым', 'ой', 'ей', 'ы'];
/** People in conversation have everyday names, which are a small part of any list. */
const EVERYDAY_NAME_WEIGHT = 6;

/** Names by `poolOf`, and for each language the words that are spoken far more than written. */
export interface Pools {
  seen: Map<string, string[]>;
  listed: Map<string, string[]>;
  spoken: Map<string, string[]>;
}

function poolByTags(
  word: string,
  type: string | undefined,
  tags: string,
  language: Language,
): string | undefined {
  if (!type || type === 'OTHER' || word.length <= ENDING_LETTERS) return undefined;
  // In "Lake Placid" and "Ministry of Health" the ordinary words carry the meaning.
  const isOrdinary = tags.includes(TAG.common) && !(type === 'PLACE' && tags.includes(TAG.city));
  if (isOrdinary && !(type === 'PERSON' && hasAny(tags, PERSON_TAGS))) return undefined;
  const kind = type === 'PERSON' && tags.includes(TAG.given) ? 'GIVEN' : type;
  // Where names are declined, a new name must keep the old one's case ending.
  return language.declinesNames ? `${kind} ${language.tag} ${word.slice(-ENDING_LETTERS)}` : kind;
}

/** The pool of words that may stand for a word of a name, or nothing if it must stay. */
export function poolOf(
  word: string,
  type: string | undefined,
  lexicon: Lexicon,
): string | undefined {
  return type && poolByTags(word, type, lexicon.entryOf(keyOf(word)).own, lexicon.language);
}

function typeOf(tags: string): string | undefined {
  if (tags.includes(TAG.city)) return 'PLACE';
  if (hasAny(tags, TAG.given + TAG.patronymic + TAG.wellKnown)) return 'PERSON';
  if (tags.includes(TAG.town)) return 'PLACE';
  // Long lists of surnames have most of a language's frequent words among their rarest entries.
  if (hasAny(tags, PERSON_TAGS))
    return tags.includes(TAG.common) && /[012]/.test(tags) ? undefined : 'PERSON';
  return hasAny(tags, PLACE_TAGS) ? 'PLACE' : undefined;
}

function isSpokenWord(key: string, tags: string, lexicon: Lexicon): boolean {
  const isFrequent =
    hasAny(tags, SPOKEN_BANDS.slice(0, 3)) && !hasAny(tags, WRITTEN_BANDS.slice(0, 3));
  if (!isFrequent || !tags.includes(TAG.seenLower)) return false;
  const nameTags =
    TAG.given + TAG.wellKnown + TAG.town + TAG.city + TAG.proper + TAG.mostlyCapitalised;
  if (hasAny(tags, nameTags)) return false;
  const { world, stem } = lexicon.entryOf(key);
  return (
    tags.includes(TAG.common) ||
    !hasAny(world + stem, TAG.given + TAG.surname + TAG.wellKnown + TAG.city)
  );
}

async function addListed(pools: Pools, lexicon: Lexicon, random: Random): Promise<void> {
  const { language } = lexicon;
  const { listsStems } = language.endings;
  const lines = gunzipSync(await loadAssetFromDisk(lexiconPath(language.wordList!))).toString();
  for (const [, key = '', tags = ''] of lines.matchAll(/^(\p{L}+)\t(.*)$/gmu)) {
    const isWhole = !listsStems || tags.includes(TAG.particle);
    if (isWhole && isSpokenWord(key, tags, lexicon)) addTo(pools.spoken, language.tag, key);
    const type = typeOf(tags);
    const isEveryday = tags.includes(TAG.given) && hasAny(tags, SPOKEN_BANDS + TAG.common);
    for (let copies = !type ? 0 : isEveryday ? EVERYDAY_NAME_WEIGHT : 1; copies > 0; copies--) {
      const ending = listsStems
        ? RUSSIAN_ENDINGS[Math.floor(random() * RUSSIAN_ENDINGS.length)]
        : '';
      const word = capitalised(key) + ending;
      const pool = poolByTags(word, type, tags, language);
      if (pool) addTo(pools.listed, `${language.tag} ${pool}`, word);
    }
  }
}

export async function poolsOf(
  examples: Example[],
  lexicons: Map<string, Lexicon>,
  random: Random,
): Promise<Pools> {
  const pools: Pools = { seen: new Map(), listed: new Map(), spoken: new Map() };
  const taken = new Set<string>();
  for (const { corpus, tokens } of examples) {
    for (const { text, name } of tokens) {
      const pool = poolOf(text, name, lexicons.get(corpus.language)!);
      if (pool && !taken.has(pool + text)) addTo(pools.seen, pool, text);
      if (pool) taken.add(pool + text);
    }
  }
  for (const lexicon of lexicons.values()) await addListed(pools, lexicon, random);
  return pools;
}
