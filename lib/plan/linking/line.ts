import type { TextRange } from '@/lib/model/mention';
import type { Range } from '@/lib/model/range';
import type { TierRole, Segment } from '@/lib/model/segment';
import { resembles, skeletonOf } from '@/lib/text/resemblance';
import { overlapFinder } from '@/lib/text/search';
import { fold, hasCapital, wordsOf } from '@/lib/text/words';

/** One word of a line. */
export interface LineToken extends TextRange {
  text: string;
  folded: string;
  /** Which of the line's space-separated items it is part of. */
  item: number;
  opensSentence: boolean;
  /** Worked out when it is first needed. */
  skeleton: string | undefined;
}

/** Segments of one tier that are read together: a sentence, its words, or a word's phones. */
export interface Line {
  segments: readonly Segment[];
  role: TierRole | undefined;
  tokens: LineToken[];
  itemCount: number;
  find?: (range: TextRange) => LineToken[];
}

/** The stem in an analysis such as `n:prop|Anna-POSS`. Its tags are not words of the line. */
const STEM = /(?<=\|)[^-|&~+$=]+/g;
const SENTENCE_END = /[.!?…:]/;
const INITIAL = /^\p{Lu}\p{L}?\.$/u;
/** A suffix says nothing of who is meant, and grammarians need it. */
const AFFIX = /^[-=]\p{Ll}{1,4}$/u;

function wordsOfItem(item: string, role: TierRole | undefined): Range[] {
  // Phonetic alphabets use signs as letters.
  if (role === 'sound') return /^[.,!?]$/.test(item) ? [] : [{ start: 0, end: item.length }];
  if (role !== 'lemma' || !item.includes('|')) return wordsOf(item);
  return Array.from(item.matchAll(STEM), ({ 0: stem, index }) => ({
    start: index,
    end: index + stem.length,
  }));
}

export function lineOf(segments: readonly Segment[]): Line {
  const { role } = segments[0]!;
  const tokens: LineToken[] = [];
  let itemCount = 0;
  let opensSentence = true;
  for (const { id, text } of segments) {
    if (role === 'morpheme' && tokens.length > 0 && AFFIX.test(text)) continue;
    for (const { 0: item, index } of text.matchAll(/\S+/g)) {
      const words = wordsOfItem(item, role);
      for (const { start, end } of words) {
        const word = item.slice(start, end);
        tokens.push({
          segmentId: id,
          start: index + start,
          end: index + end,
          text: word,
          folded: fold(word),
          item: itemCount,
          opensSentence,
          skeleton: undefined,
        });
        opensSentence = false;
      }
      if (words.length > 0) itemCount++;
      opensSentence ||= SENTENCE_END.test(item.slice(words.at(-1)?.end)) && !INITIAL.test(item);
    }
  }
  return { segments, role, tokens, itemCount };
}

export function tokensIn(line: Line, ranges: readonly TextRange[]): LineToken[] {
  line.find ??= overlapFinder(line.tokens);
  return [...new Set(ranges.flatMap(line.find))];
}

export function areAlike(a: LineToken, b: LineToken): boolean {
  if (a.folded === b.folded) return true;
  a.skeleton ??= skeletonOf(a.text);
  b.skeleton ??= skeletonOf(b.text);
  return resembles(a.skeleton, b.skeleton, hasCapital(a.text) && hasCapital(b.text));
}

/** The words that carry a mention: not the *van* or *of* in a name. */
export function significant(tokens: readonly LineToken[]): readonly LineToken[] {
  const capitalised = tokens.filter(({ text }) => hasCapital(text));
  return capitalised.length > 0 ? capitalised : tokens;
}

/** Ranges for some of a line's tokens. Neighbours in one segment make one range. */
export function rangesOf(line: Line, chosen: readonly LineToken[]): TextRange[] {
  const wanted = new Set(chosen);
  const ranges: TextRange[] = [];
  let open: TextRange | undefined;
  for (const token of line.tokens) {
    const { segmentId, start, end } = token;
    // Between two stems of an analysis stand the tags of the first.
    const joins = open?.segmentId === segmentId && line.role !== 'lemma';
    if (!wanted.has(token)) open = undefined;
    else if (open && joins) open.end = end;
    else ranges.push((open = { segmentId, start, end }));
  }
  return ranges;
}
