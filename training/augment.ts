// Changes documents at random, so that the model learns where names stand and not which it saw.
import type { Lexicon } from '@/lib/detect/lexicon';
import { capitalised } from '@/lib/text/words';
import { ANY, FIRST_OF_PERSON, INSIDE_PERSON, OUTSIDE, type Labelled } from './labels';
import { poolOf, type Pools, type Random } from './pools';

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
/** The corpora are mostly news and law. This share of their documents is made more like talk. */
const TALK_SHARE = 0.4;
const GIVEN_NAME_ONLY_SHARE = 0.7;
const INTERJECTION_SHARE = 0.2;
const FILLER_SHARE = 0.015;
/** Spoken German says *der Peter* and *die Anna*. */
const ARTICLES_OF_NAMES: Record<string, string[]> = { de: ['der', 'die', 'dem', 'den'] };
const ARTICLE_SHARE = 0.25;

function pickFrom(words: readonly string[] | undefined, random: Random): string | undefined {
  return words?.[Math.floor(random() * words.length)];
}

/** Drops surnames, and puts in the small words of conversation. */
function likeTalk(tokens: Labelled[], lexicon: Lexicon, pools: Pools, random: Random): Labelled[] {
  const plain = (before: string, text: string): Labelled => ({ before, text, allowed: OUTSIDE });
  const spoken = (): string => pickFrom(pools.spoken.get(lexicon.language.tag), random)!;
  let isDropping = false;
  return tokens.flatMap((token, at) => {
    if (isDropping && token.allowed === INSIDE_PERSON) return [];
    const isGiven =
      token.allowed === FIRST_OF_PERSON &&
      poolOf(token.text, token.name, lexicon)?.startsWith('GIVEN');
    isDropping =
      Boolean(isGiven) && tokens[at + 1]?.before === ' ' && random() < GIVEN_NAME_ONLY_SHARE;
    const spaced = { ...token, before: ' ' };
    if (token.before.includes('\n') && random() < INTERJECTION_SHARE) {
      const mark = pickFrom([...',,.!?'], random)!;
      const text =
        mark === ',' && token.allowed === OUTSIDE && !lexicon.language.capitalisesNouns
          ? token.text.toLowerCase()
          : token.text;
      return [plain(token.before, capitalised(spoken())), plain('', mark), { ...spaced, text }];
    }
    if (token.before !== ' ') return token;
    const articles = ARTICLES_OF_NAMES[lexicon.language.tag];
    if (isDropping && articles && random() < ARTICLE_SHARE) {
      return [plain(' ', pickFrom(articles, random)!), spaced];
    }
    return token.allowed === OUTSIDE && random() < FILLER_SHARE
      ? [plain(' ', spoken()), spaced]
      : token;
  });
}

function swapNames(tokens: Labelled[], lexicon: Lexicon, pools: Pools, random: Random): Labelled[] {
  function swap({ text, name }: Labelled): string {
    const pool = poolOf(text, name, lexicon);
    if (!pool || random() >= SWAP_SHARE[name as keyof typeof SWAP_SHARE]) return text;
    const seen = pickFrom(pools.seen.get(pool), random) ?? text;
    const listed = pickFrom(pools.listed.get(`${lexicon.language.tag} ${pool}`), random) ?? seen;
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
  let tokens = random() < TALK_SHARE ? likeTalk(original, lexicon, pools, random) : original;
  tokens = swapNames(tokens, lexicon, pools, random);
  const style = random();
  const isCaseless = style < CASELESS_SHARE;
  const hasOnlyNameCapitals = !isCaseless && style < CASELESS_SHARE + NAME_CAPITALS_SHARE;
  if ((isCaseless || hasOnlyNameCapitals) && random() < UNPUNCTUATED_SHARE)
    tokens = withoutPunctuation(tokens);
  const runsOn = random() < RUN_ON_SHARE;
  let lineCase = 1;
  function respell({ text, name, allowed }: Labelled): string {
    const mayBeOrdinary = (allowed & OUTSIDE) > 0 && allowed !== ANY;
    if (isCaseless || lineCase < LOWER_LINE_SHARE) return text.toLowerCase();
    if (lineCase > 1 - UPPER_LINE_SHARE || (name && random() < UPPER_NAME_SHARE))
      return text.toUpperCase();
    return hasOnlyNameCapitals && mayBeOrdinary && !lexicon.language.capitalisesNouns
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
