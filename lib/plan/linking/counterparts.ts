import type { TierRole } from '@/lib/model/segment';
import { alignWords } from '@/lib/text/align';
import { hasCapital } from '@/lib/text/words';
import { areAlike, significant, type Line, type LineToken } from './line';

/** The words of one line that stand for some words of another. */
export interface Counterparts {
  tokens: readonly LineToken[];
  /**
   * `located`: the words were found. `blanket`: they could not be told from the rest, so all are
   * taken. `doubtful`: they are only proposed.
   */
  certainty: 'located' | 'blanket' | 'doubtful';
}

export interface Link {
  from: Line;
  marked: readonly LineToken[];
  to: Line;
  /** Whether all of `to` is about no more than all of `from`, as a word's phones are. */
  within: boolean;
  /** Whether the file ties the two together, and they do not merely coincide. */
  bound: boolean;
}

/** Tiers that follow the speech word by word. */
const IN_STEP: readonly (TierRole | undefined)[] = [
  'word',
  'lemma',
  'morpheme',
  'gloss',
  'sound',
  'mouthing',
];
/** A line with more than this many items for each of its parent's is no spelling of it. */
const MAX_EXPANSION = 3;

const located = (tokens: readonly LineToken[]): Counterparts => ({ tokens, certainty: 'located' });

function search(marked: readonly LineToken[], among: readonly LineToken[]) {
  const matches = significant(marked).map((word) => among.filter((each) => areAlike(word, each)));
  return { found: matches.flat(), complete: matches.every(({ length }) => length > 0) };
}

/**
 * A name that is translated (*München*, *Munich*) is one of the capitalised words that nothing
 * else in the original accounts for. Without one inside a sentence, it cannot be placed.
 */
function unexplainedNames({ from, marked, to }: Link): LineToken[] {
  if (!marked.some(({ text }) => hasCapital(text))) return [];
  const others = from.tokens.filter((token) => !marked.includes(token));
  const names = to.tokens.filter(
    (token) =>
      hasCapital(token.text) &&
      token.text !== 'I' &&
      !others.some((other) => areAlike(token, other)),
  );
  const inside = names.filter(({ opensSentence }) => !opensSentence);
  return inside.length > 0 && marked.some(({ opensSentence }) => opensSentence) ? names : inside;
}

function inFreeOrder(link: Link): Counterparts {
  const { from, marked, to, bound } = link;
  const { found, complete } = search(marked, to.tokens);
  if (complete) return located(found);
  const isTranslation = to.role === 'translation';
  // A tier of unknown kind that is tied to the speech, and about as long, may be a translation.
  const mayBeOne = bound && !from.role && to.itemCount * 2 >= from.itemCount;
  if (!isTranslation && !mayBeOne && from.role !== 'translation') return located(found);
  const names = unexplainedNames(link);
  // Where all is written in capitals, as glosses are, capitals tell nothing.
  if (names.length > 0 && to.tokens.some(({ text }) => !hasCapital(text))) {
    return located([...found, ...names]);
  }
  if (isTranslation || mayBeOne) return { tokens: to.tokens, certainty: 'blanket' };
  return found.length > 0 ? located(found) : { tokens: to.tokens, certainty: 'doubtful' };
}

function itemSpan(tokens: readonly LineToken[]): number {
  return tokens.length > 0 ? tokens.at(-1)!.item - tokens[0]!.item + 1 : 0;
}

/** Places a word in a stretch of the other line: by position, by spelling, or else all of it. */
function inStretch(
  word: LineToken,
  own: readonly LineToken[],
  other: readonly LineToken[],
): Counterparts {
  const alike = other.filter((each) => areAlike(word, each));
  if (itemSpan(own) === itemSpan(other)) {
    const item = other[0]!.item + word.item - own[0]!.item;
    return located([...alike, ...other.filter((each) => each.item === item)]);
  }
  if (alike.length > 0 || other.length === 0) return located(alike);
  return { tokens: other, certainty: itemSpan(own) === 1 ? 'located' : 'blanket' };
}

/** The words that two lines share, where those are enough to show that they run in step. */
export function anchorsOf({ from, to }: Pick<Link, 'from' | 'to'>): number[] | undefined {
  if (from.role === 'sound' || to.role === 'sound') return undefined;
  const anchors = alignWords(
    from.tokens.map(({ folded }) => folded),
    to.tokens.map(({ folded }) => folded),
  );
  const shared = anchors.filter((anchor) => anchor >= 0).length;
  return shared * 2 >= Math.min(from.tokens.length, to.tokens.length) ? anchors : undefined;
}

function inStep({ from, marked, to }: Link, anchors: readonly number[]): Counterparts {
  const parts = marked.map((word) => {
    const at = from.tokens.indexOf(word);
    if (anchors[at]! >= 0) return located([to.tokens[anchors[at]!]!]);
    const before = anchors.findLastIndex((anchor, index) => index < at && anchor >= 0);
    const next = anchors.findIndex((anchor, index) => index > at && anchor >= 0);
    const own = from.tokens.slice(before + 1, next < 0 ? undefined : next);
    const other = to.tokens.slice((anchors[before] ?? -1) + 1, anchors[next]);
    // The same word may stand elsewhere in the other line, since a translation can reorder words.
    const moved = to.tokens.filter(
      (each, index) => each.folded === word.folded && !anchors.includes(index),
    );
    return moved.length > 0 ? located(moved) : inStretch(word, own, other);
  });
  return {
    tokens: parts.flatMap(({ tokens }) => tokens),
    certainty: parts.some(({ certainty }) => certainty === 'blanket') ? 'blanket' : 'located',
  };
}

/** A label over several words, such as a sentence's number or `NP`, is not a spelling of them. */
export function isLabelOver(from: Line, to: Line): boolean {
  if (from.role || from.itemCount > 1 || to.itemCount < 2) return false;
  // Shorter items on a tier of unknown kind may be phones or syllables.
  const areWords =
    to.role === 'word' || (!to.role && to.tokens.some(({ text }) => text.length > 4));
  const label = from.tokens.map(({ folded }) => folded).join('');
  const isSpelled = (token: LineToken) =>
    label.includes(token.folded) || from.tokens.some((own) => areAlike(own, token));
  return areWords && !to.tokens.some(isSpelled);
}

/** What stands for the marked words in a linked line. */
export function counterpartsOf(link: Link): Counterparts {
  const { from, marked, to, within, bound } = link;
  const roles = [from.role, to.role];
  if (marked.length === 0 || to.tokens.length === 0 || from.role === 'tag') return located([]);
  if (roles.includes('tag') || roles.includes('note')) {
    return located(search(marked, to.tokens).found);
  }
  if (roles.includes('translation')) return inFreeOrder(link);

  if (isLabelOver(from, to)) return { tokens: to.tokens, certainty: 'doubtful' };

  const runsInStep = roles.some((role) => IN_STEP.includes(role));
  if (within && marked.length === from.tokens.length) {
    const isShort = to.itemCount <= from.itemCount * MAX_EXPANSION;
    const isCutUp = to.itemCount === to.segments.length;
    if (to.role || (bound && (isShort || isCutUp))) return located(to.tokens);
  }
  const anchors = anchorsOf(link);
  if (anchors && (bound || runsInStep)) return inStep(link, anchors);
  if (!runsInStep || (!bound && !to.role)) return inFreeOrder(link);
  return inStep(
    link,
    from.tokens.map(() => -1),
  );
}
