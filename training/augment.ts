// Changes documents at random, so that the model learns where names stand and not which it saw.
import type { Lexicon } from '@/lib/detect/lexicon';
import { hasAny, PERSON_TAGS, PLACE_TAGS, TAG } from '@/lib/detect/lexicon/tags';
import { keyOf } from '@/lib/detect/words/inflection';
import { ANY, type Labelled } from './labels';

const SWAP_SHARE = { PERSON: 0.6, PLACE: 0.45, ORG: 0.15 };
const INVENTED_SHARE = 0.2;
const LISTED_SHARE = 0.45;
const CASELESS_SHARE = 0.22;
/** Of the caseless documents, the share that also has no punctuation. */
const UNPUNCTUATED_SHARE = 0.6;
const RUN_ON_SHARE = 0.25;
/** Linguists often transcribe in lower case, and keep capitals for names. */
const NAME_CAPITALS_SHARE = 0.05;
const LOWER_LINE_SHARE = 0.02;
const UPPER_LINE_SHARE = 0.004;
const UPPER_NAME_SHARE = 0.008;
const STRAY_BREAK_SHARE = 0.004;
/** Languages in which a new name must keep the old one's case ending. */
const INFLECTING = ['fi', 'ru'];
const ENDING_LETTERS = 2;

export type Random = () => number;

/** Names to swap in, by `poolOf`. */
export interface Pools {
  seen: Map<string, string[]>;
  listed: Map<string, string[]>;
}

/** The pool of words that may stand for a word of a name, or nothing if it must stay. */
export function poolOf(
  word: string,
  type: string | undefined,
  lexicon: Lexicon,
): string | undefined {
  if (!type || !(type in SWAP_SHARE) || word.length <= ENDING_LETTERS) return undefined;
  const { own } = lexicon.entryOf(keyOf(word));
  // In "Lake Placid" and "Ministry of Health" the ordinary words carry the meaning.
  const isOrdinary = own.includes(TAG.common) && !(type === 'PLACE' && own.includes(TAG.city));
  if (type !== 'PERSON' && isOrdinary) return undefined;
  if (type === 'PERSON' && isOrdinary && !hasAny(own, PERSON_TAGS)) return undefined;
  const kind = type === 'PERSON' && own.includes(TAG.given) ? 'GIVEN' : type;
  const { language } = lexicon;
  return INFLECTING.includes(language)
    ? `${kind} ${language} ${word.slice(-ENDING_LETTERS)}`
    : kind;
}

export function typeOfTags(tags: string): string | undefined {
  if (hasAny(tags, PERSON_TAGS)) return 'PERSON';
  return hasAny(tags, PLACE_TAGS) ? 'PLACE' : undefined;
}

function swapNames(tokens: Labelled[], lexicon: Lexicon, pools: Pools, random: Random): Labelled[] {
  const pick = (names?: string[]): string | undefined =>
    names?.[Math.floor(random() * names.length)];
  function swap({ text, name }: Labelled): string {
    const pool = poolOf(text, name, lexicon);
    if (!pool || random() >= SWAP_SHARE[name as keyof typeof SWAP_SHARE]) return text;
    const seen = pick(pools.seen.get(pool)) ?? text;
    const listed = pick(pools.listed.get(`${lexicon.language} ${pool}`)) ?? seen;
    const choice = random();
    // A name that is on no list, as many in real life are.
    if (choice < INVENTED_SHARE)
      return listed.slice(0, 3 + Math.floor(random() * 2)) + seen.slice(-4).toLowerCase();
    return choice < INVENTED_SHARE + LISTED_SHARE ? listed : seen;
  }
  const swaps = new Map<string, string>();
  return tokens.map((token) => {
    if (!token.name) return token;
    if (!swaps.has(token.text)) swaps.set(token.text, swap(token));
    return { ...token, text: swaps.get(token.text)! };
  });
}

function withoutPunctuation(tokens: Labelled[]): Labelled[] {
  let owed = '';
  return tokens.flatMap((token) => {
    const isInWord = /^['’-]$/.test(token.text) && token.before === '';
    if (/^\p{P}$/u.test(token.text) && !isInWord) {
      owed = token.before.includes('\n') ? '\n' : owed || ' ';
      return [];
    }
    const before = token.before.includes('\n') ? '\n' : owed || token.before;
    owed = '';
    return { ...token, before };
  });
}

export function augment(
  original: Labelled[],
  lexicon: Lexicon,
  pools: Pools,
  random: Random,
): Labelled[] {
  let tokens = swapNames(original, lexicon, pools, random);
  const style = random();
  const isCaseless = style < CASELESS_SHARE;
  const hasOnlyNameCapitals = !isCaseless && style < CASELESS_SHARE + NAME_CAPITALS_SHARE;
  if ((isCaseless || hasOnlyNameCapitals) && random() < UNPUNCTUATED_SHARE)
    tokens = withoutPunctuation(tokens);
  const runsOn = random() < RUN_ON_SHARE;
  let lineCase = 1;
  function respell({ text, name, allowed }: Labelled): string {
    const mayBeOrdinary = allowed % 2 === 1 && allowed !== ANY;
    if (isCaseless || lineCase < LOWER_LINE_SHARE) return text.toLowerCase();
    if (lineCase > 1 - UPPER_LINE_SHARE || (name && random() < UPPER_NAME_SHARE))
      return text.toUpperCase();
    return hasOnlyNameCapitals && mayBeOrdinary && lexicon.language !== 'de'
      ? text.toLowerCase()
      : text;
  }
  return tokens.map((token, at) => {
    let { before } = token;
    if (at === 0 || before.includes('\n')) {
      lineCase = random();
      if (runsOn && random() > RUN_ON_SHARE) before = ' ';
    } else if (before && random() < STRAY_BREAK_SHARE) before = '\n';
    return { ...token, before, text: respell(token) };
  });
}
