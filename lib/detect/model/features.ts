// What Sotto's model is told about each token. The training examples are made by this same code.
import type { Language } from '@/lib/languages';
import type { LexiconEntry, Lexicon } from '../lexicon';
import { hasAny, PERSON_TAGS, PLACE_TAGS, SPOKEN_BANDS, TAG, WRITTEN_BANDS } from '../lexicon/tags';
import { Memo } from '../memo';
import { isCapitalised, isWord, type Shape, type Token } from '../words/tokens';
import type { Usage } from '../words/usage';

/** A token's first slots hold its spelling, the word itself first. The rest hold facts about it. */
export const SPELLING_SLOTS = 10;
export const SLOTS = 40;

const MIN_LINE_WORDS = 3;
const MIN_HEADLINE_SHARE = 0.75;
const MAX_LENGTH = 14;
const BANDS = new RegExp(`[${SPOKEN_BANDS}${WRITTEN_BANDS}]`, 'g');

/** The row of a feature in the model's table, or 0 for one that the model has not learnt. */
export type FeatureIds = (feature: string) => number;

function spellingOf(key: string, language: Language): string[] {
  // Emoji and rare scripts are all alike to the model, and cutting them could split a character.
  const word = key.replace(/\d/g, '0').replace(/[\u{10000}-\u{10ffff}]/gu, '*');
  const ends = [1, 2, 3, 4, 5].filter((length) => length < word.length);
  const starts = [2, 3, 5].filter((length) => length < word.length);
  return [
    `word ${language.endings.roughStem(word)}`,
    `tail ${language.tag} ${word.slice(-2)}`,
    ...ends.map((length) => `end ${word.slice(-length)}`),
    ...starts.map((length) => `start ${word.slice(0, length)}`),
  ];
}

function kindOf(tags: string): string {
  const noun = [TAG.personNoun, TAG.noun, TAG.adjective].find((tag) => tags.includes(tag));
  return [
    tags.includes(TAG.common) ? `common${noun ?? ''}` : '',
    hasAny(tags, PERSON_TAGS) ? 'person' : '',
    hasAny(tags, PLACE_TAGS) ? 'place' : '',
    tags.includes(TAG.organisation) ? 'organisation' : '',
  ].join('/');
}

function factsOf(
  key: string,
  { own, stem, world, head, tail }: LexiconEntry,
  language: Language,
): string[] {
  return [
    `length ${Math.min(key.length, MAX_LENGTH)}`,
    `entry ${language.tag} ${own.replace(BANDS, '')}`,
    `kind ${language.tag} ${kindOf(own)}`,
    `stem ${language.tag} ${kindOf(stem)}`,
    `head ${kindOf(head)}`,
    `last ${language.tag} ${kindOf(tail)}`,
    `parts ${!!language.capitalisesNouns} ${kindOf(head)} ${kindOf(tail)}`,
    ...Array.from(own, (tag) => `own ${tag}`),
    ...Array.from(world, (tag) => `world ${tag}`),
    ...Array.from(stem.replace(/[^A-Z]/g, ''), (tag) => `stem ${tag}`),
  ];
}

/** For each token, how its line uses capitals. In a headline they say little. */
function lineStyles(tokens: readonly Token[]): string[] {
  const styles = new Array<string>(tokens.length);
  let first = 0;
  for (let end = 1; end <= tokens.length; end++) {
    if (end < tokens.length && tokens[end]!.gap !== 'line') continue;
    const words = tokens.slice(first, end).filter(isWord);
    const share = words.filter(isCapitalised).length / words.length;
    const isHeadline = words.length >= MIN_LINE_WORDS && share >= MIN_HEADLINE_SHARE;
    styles.fill(share === 0 ? 'lower' : isHeadline ? 'headline' : 'plain', first, end);
    first = end;
  }
  return styles;
}

function phraseMarks(tokens: readonly Token[], lexicon: Lexicon): (string | undefined)[] {
  const marks = new Array<string | undefined>(tokens.length);
  for (let at = 0; at < tokens.length; at++) {
    const phrase = isWord(tokens[at]!) && lexicon.phraseAt(tokens, at);
    if (!phrase) continue;
    const kind = kindOf(phrase.tags) + (phrase.tags.includes(TAG.city) ? 'city' : '');
    marks[at] = `opens ${kind}`;
    marks.fill(`inside ${kind}`, at + 1, phrase.last + 1);
    at = phrase.last;
  }
  return marks;
}

/** What is known of a token from where it stands. */
interface Setting {
  gap: Token['gap'];
  shape: Shape | 'caseless';
  /** This and the fields below are left out where the text has no case. */
  opens?: boolean;
  line?: string;
  isLowerElsewhere?: boolean;
  isCapitalisedElsewhere?: boolean;
}

function settingOf(token: Token, stem: string, line: string, usage: Usage): Setting {
  const { gap, shape, opens } = token;
  if (!isWord(token)) return { gap, shape };
  if (usage.caseless && shape !== 'capital') return { gap, shape: 'caseless' };
  return {
    gap,
    shape,
    opens,
    line,
    isLowerElsewhere: usage.lower.has(stem),
    isCapitalisedElsewhere: usage.capitalised.has(stem),
  };
}

function settingFacts(setting: Setting, language: Language): string[] {
  const { gap, shape, opens, line, isLowerElsewhere, isCapitalisedElsewhere } = setting;
  const always = [`gap ${gap}`, `language ${language.tag}`];
  if (!line) return [...always, `shape ${shape}`];
  // Where every noun has a capital, nothing that was learnt about capitals elsewhere carries over.
  const script = language.capitalisesNouns ? language.tag : '';
  return [
    ...always,
    `shape ${script} ${shape} ${opens} ${line}`,
    `shape ${language.tag} ${shape} ${opens}`,
    `usage ${script} ${shape === 'lower'} ${opens} ${isLowerElsewhere} ${isCapitalisedElsewhere}`,
  ];
}

/** Gives `SLOTS` feature ids for each token. */
export type Encoder = (tokens: readonly Token[], usage: Usage) => Uint16Array;

export function createEncoder(lexicon: Lexicon, idOf: FeatureIds): Encoder {
  const { language } = lexicon;
  const words = new Memo<{ stem: string; spelling: number[]; facts: number[] }>();
  const settings = new Memo<number[]>();
  return (tokens, usage) => {
    const slots = new Uint16Array(tokens.length * SLOTS);
    const lines = lineStyles(tokens);
    const phrases = phraseMarks(tokens, lexicon);
    tokens.forEach((token, at) => {
      const { key } = token;
      const word = words.get(key, () => ({
        stem: language.endings.roughStem(key),
        spelling: spellingOf(key, language).map(idOf),
        facts: isWord(token) ? factsOf(key, lexicon.entryOf(key), language).map(idOf) : [],
      }));
      const setting = settingOf(token, word.stem, lines[at]!, usage);
      const context = settings.get(Object.values(setting).join(), () =>
        settingFacts(setting, language).map(idOf),
      );
      const facts = context.concat(phrases[at] ? idOf(`phrase ${phrases[at]}`) : [], word.facts);
      slots.set(word.spelling, at * SLOTS);
      slots.set(facts.slice(0, SLOTS - SPELLING_SLOTS), at * SLOTS + SPELLING_SLOTS);
    });
    return slots;
  };
}
