import type { Language } from '@/lib/languages';
import { isWord, type Token } from './tokens';

/** Speech-to-text output may still write *I* and the odd abbreviation with capitals. */
const MAX_STRAY_SHARE = 0.005;
const MIN_UPPER_SHARE = 0.9;

/**
 * How a text uses capitals. A capital at the start of a sentence says nothing, but the same word's
 * case elsewhere does.
 */
export interface Usage {
  /** Whether it is all in lower case or all in capitals, so that case says nothing. */
  caseless: boolean;
  /** The stems of words that stand in lower case somewhere. */
  lower: Set<string>;
  /** The stems of words that have a capital inside a sentence. */
  capitalised: Set<string>;
}

export function usageOf(tokens: readonly Token[], { endings }: Language): Usage {
  const lower = new Set<string>();
  const capitalised = new Set<string>();
  let words = 0;
  let capitals = 0;
  let uppers = 0;
  for (const token of tokens) {
    if (!isWord(token) || token.shape === 'initial') continue;
    words++;
    if (token.shape === 'upper') uppers++;
    else if (token.shape === 'capital') capitals++;
    if (token.shape === 'lower') lower.add(token.key);
    else if (!token.opens) capitalised.add(token.key);
  }
  const stems = (keys: Set<string>): Set<string> =>
    new Set(Array.from(keys, (key) => endings.roughStem(key)));
  return {
    caseless: capitals <= words * MAX_STRAY_SHARE || uppers >= words * MIN_UPPER_SHARE,
    lower: stems(lower),
    capitalised: stems(capitalised),
  };
}
