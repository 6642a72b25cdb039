import type { Range } from '@/lib/model/range';
import { keyOf } from '@/lib/text/keys';
import { UNSPACED } from '@/lib/text/words';
import { Memo } from '../memo';

/** `Oulu`, `oulu`, `OULU`, `McKay`, `O`, `1984`, `,` and links or handles. */
export type Shape =
  'capital' | 'lower' | 'upper' | 'mixed' | 'initial' | 'number' | 'mark' | 'link';

/** A word or a punctuation mark. */
export interface Token extends Range {
  text: string;
  key: string;
  shape: Shape;
  /** What parts it from the token before. */
  gap: 'none' | 'space' | 'line';
  /** Whether a word here has a capital whatever it means: it may start a sentence. */
  opens: boolean;
}

const LINK = String.raw`(?:https?://|www\.)\S+|(?<![\p{L}\p{N}])@\w+`;
const LETTERS = String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}]\p{M}*)+`;
const WORD = String.raw`${UNSPACED}\p{M}*|${LETTERS}(?:\p{Cf}+${LETTERS})*`;
const TOKEN = new RegExp(String.raw`(${LINK})|(${WORD})|[^\s\p{M}\p{Cf}]`, 'gu');
const SENTENCE_END = /^[.!?…:]$/;
const CLAUSE_MARK = /^[,;]$/;
/** The full stop of *Dr.* ends no sentence. */
const ABBREVIATION = /^(?:mrs?|ms|dr|prof|st|mt|mme|mm|hr|fr|ул|пос|им|г|с|д|р)$/;
const MARK_KEYS: [RegExp, string][] = [
  [/[’‘ʼ`´]/, "'"],
  [/[“”„«»]/, '"'],
  [/[–—―]/, '—'],
  [/[‐‑]/, '-'],
];

function shapeOf(word: string): Shape {
  if (/^\p{N}/u.test(word)) return 'number';
  if (!/\p{Lu}/u.test(word)) return 'lower';
  if (/^\p{Lu}\p{M}*$/u.test(word)) return 'initial';
  if (!/\p{Ll}/u.test(word)) return 'upper';
  return /^\p{Lu}\P{Lu}*$/u.test(word) ? 'capital' : 'mixed';
}

export function isWord({ shape }: Token): boolean {
  return shape !== 'mark' && shape !== 'link' && shape !== 'number';
}

export function isCapitalised(token: Token): boolean {
  return isWord(token) && token.shape !== 'lower';
}

const described = new Memo<Pick<Token, 'key' | 'shape'>>();

function describe({ 0: text, 1: link, 2: word }: RegExpExecArray): Pick<Token, 'key' | 'shape'> {
  if (link) return { key: text.startsWith('@') ? '@' : '//', shape: 'link' };
  return described.get(text, () => {
    if (word) return { key: keyOf(word), shape: shapeOf(word) };
    return { key: MARK_KEYS.find(([marks]) => marks.test(text))?.[1] ?? text, shape: 'mark' };
  });
}

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let opens = true;
  for (const match of text.matchAll(TOKEN)) {
    const { 0: word, index: start } = match;
    const last = tokens.at(-1);
    const between = last ? text.slice(last.end, start) : '\n';
    const gap = /[\n\r\t]/.test(between) ? 'line' : /\s/.test(between) ? 'space' : 'none';
    if (gap === 'line') opens = true;
    const { key, shape } = describe(match);
    tokens.push({ start, end: start + word.length, text: word, key, shape, gap, opens });

    if (shape !== 'mark' && shape !== 'link') opens = false;
    else if (CLAUSE_MARK.test(word)) opens = false;
    else if (SENTENCE_END.test(word)) {
      opens = !(word === '.' && last && (last.shape === 'initial' || ABBREVIATION.test(last.key)));
    }
  }
  return tokens;
}
