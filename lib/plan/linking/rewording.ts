// Where some words of a text are in another wording of it, such as its correction.
import { overlaps, type Range } from '@/lib/model/range';
import { alignWords } from '@/lib/text/align';
import { hasCapital } from '@/lib/text/words';
import { areAlike, type Line, lineOf, rangesOf, significant, type LineToken } from './line';

export interface Reworded {
  ranges: Range[];
  /** Whether each word was found, as it is or in a like spelling. */
  isSure: boolean;
  /** Whether one run of words takes their place, and is written as a name. */
  isRespelt: boolean;
}

const lineFor = (text: string): Line => lineOf([{ id: '', tier: '', text }]);
const mayBeName = ({ text }: LineToken): boolean => hasCapital(text) && text !== 'I';

/**
 * For each token without an equal in the other text: the number of matched tokens before it, which
 * names its gap.
 */
function gapsOf(
  tokens: readonly LineToken[],
  hasEqual: (at: number) => boolean,
): Map<LineToken, number> {
  const gaps = new Map<LineToken, number>();
  tokens.forEach((token, at) => hasEqual(at) || gaps.set(token, at - gaps.size));
  return gaps;
}

/**
 * Finds a range's words in another wording. A word that is found neither as it is nor in a like
 * spelling may have become any new word: one in its place, or one elsewhere that replaces nothing
 * of its kind.
 */
export function reworded(text: string, range: Range, other: string): Reworded {
  const [from, to] = [lineFor(text), lineFor(other)];
  const equals = alignWords(
    from.tokens.map(({ folded }) => folded),
    to.tokens.map(({ folded }) => folded),
  );
  const matched = new Set(equals);
  const oldGaps = gapsOf(from.tokens, (at) => equals[at]! >= 0);
  const newGaps = gapsOf(to.tokens, (at) => matched.has(at));
  const marked = from.tokens.filter((token) => overlaps(token, range));
  const [changed, fresh] = [[...oldGaps.keys()], [...newGaps.keys()]];
  const foundFor = (token: LineToken): LineToken[] =>
    oldGaps.has(token)
      ? fresh.filter((each) => areAlike(token, each))
      : [to.tokens[equals[from.tokens.indexOf(token)]!]!];

  const found = marked.flatMap(foundFor);
  const lost = significant(marked).filter((token) => foundFor(token).length === 0);
  function answer(tokens: readonly LineToken[], isSure: boolean): Reworded {
    const ranges = rangesOf(to, tokens);
    // Any word may have a capital at the start of a longer text.
    const isName = (token: LineToken): boolean =>
      mayBeName(token) &&
      (found.includes(token) || !token.opensSentence || tokens.length === to.tokens.length);
    return { ranges, isSure, isRespelt: ranges.length === 1 && tokens.every(isName) };
  }
  if (lost.length === 0) return answer(found, marked.length > 0);

  const isCased = lost.some(mayBeName);
  const others = changed.filter((token) => !marked.includes(token));
  const unexplained = fresh.filter((token) => !others.some((each) => areAlike(each, token)));
  const inPlace = unexplained.filter((token) =>
    lost.some((each) => oldGaps.get(each) === newGaps.get(token)),
  );
  const standsForOther = (token: LineToken): boolean =>
    others.some(
      (each) => oldGaps.get(each) === newGaps.get(token) && (!isCased || mayBeName(each)),
    );
  const elsewhere = unexplained.filter(
    (token) => (!isCased || mayBeName(token)) && (inPlace.length === 0 || !standsForOther(token)),
  );
  const likeliest = isCased && inPlace.some(mayBeName) ? inPlace.filter(mayBeName) : inPlace;
  return answer([...new Set([...found, ...likeliest, ...elsewhere])], false);
}
