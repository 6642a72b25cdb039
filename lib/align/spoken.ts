// Which words of a transcript may be spoken, and how likely each is.
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import { overlaps, type Range } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { UNSPACED } from '@/lib/text/words';

export interface TypedWord extends TextRange {
  /** Without transcription marks. */
  text: string;
  /** A `mark` is known not to be spoken. An `aside` stands in brackets or looks like a label. */
  kind: 'speech' | 'aside' | 'mark';
  /** Whether it is the first of a paragraph, turn or utterance. */
  opens: boolean;
}

const NUMBER = String.raw`\p{N}+(?:[.,:]\p{N}+)+`;
const LETTERS = String.raw`(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}])+`;
/** What may stand inside a word: an apostrophe, a morpheme's edge, lengthening, an overlap's bracket. */
const JOINT = String.raw`(?:['’\x60´\-‐=·\p{Cf}]|(?<=\p{L}):+(?=\p{Ll})|[\[\]⌈⌉⌊⌋]+|\((?=\p{Ll}+\))|\)(?=\p{Ll})|<<[^<>]{1,30}>|>)`;
const WORD = new RegExp(
  String.raw`${UNSPACED}\p{M}*|${NUMBER}|${LETTERS}(?:${JOINT}${LETTERS})*`,
  'gu',
);
const EVENTS = String.raw`laugh\w*|chuckl\w*|giggl\w*|cough\w*|sigh\w*|sniff\w*|breath\w*|cries|crying|noise|music|applause|silence|(?:long |short )?pause|inaudible|unintelligible|unclear|indistinct|cross.?talk|overlap\w*|lach\w*|unv\w*|hustet|seufzt|rires?|rit|rie|ríe|risas?|naur\w*|tauko|epäselvä|смех|сме[её]тся|пауза|неразборчиво|нрзб`;
const CLOCK = String.raw`\d{1,3}:\d\d(?::\d\d)?(?:[.,-]\d{1,3})?`;
const MARK = new RegExp(
  [
    // [laughs], (inaudible 00:12), [00:12:30], #00:12:30-4# and a pause of (1.5) seconds.
    String.raw`[\[({<]+\s*(?:${EVENTS})\.?[\s,]*(?:${CLOCK})?\s*[\])}>]`,
    String.raw`[\[(#]${CLOCK}[\])#]|\b\d\d?:\d\d:\d\d\b|\(\d+[.,]\d+\)`,
    // GAT's <<acc> and °hh, and the <p:> of word tiers.
    String.raw`<<[^<>]{1,30}>|°h+|\bh+°|<p:>`,
    // CHAT's [: word], [x 3], &=laughs, word@c and xxx.
    String.raw`\[(?:[:=%*+^-]|x \d)[^\]]{0,200}\]|&=\S+|(?<=\p{L})@[a-z:]{1,6}(?![.\w])|\b(?:xxx|yyy)\b`,
  ].join('|'),
  'giu',
);
const ASIDE =
  /\[[^\][]{0,300}\]|\(\([^()]{0,300}\)\)|\([^()]{0,300}\)|\{[^{}]{0,300}\}|^\s*\p{Lu}[\p{L}\p{N}.]*(?: [\p{Lu}\p{N}][\p{L}\p{N}.]*){0,2} ?:(?=\s)|^\s*\d{1,4}\.?(?=\s)/gmu;
/** What aligners put on a word tier for a pause. */
const PAUSE_LABEL = /^(sil|sp|spn|<\w+>)$/i;

/** Whether a segment can be speech in a recording. Translations, glosses and hidden text are not. */
export function isSpoken({ hidden, role, holds }: Segment): boolean {
  return !hidden && !holds && (!role || role === 'word');
}

function rangesOf(pattern: RegExp, text: string): Range[] {
  return Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({
    start: index,
    end: index + found.length,
  }));
}

/** Tells whether a word lies in one of these ranges. Words must be asked for in their order. */
function walkerOver(ranges: readonly Range[]): (word: Range) => boolean {
  let at = 0;
  return (word) => {
    while (at < ranges.length && ranges[at]!.end <= word.start) at++;
    return at < ranges.length && ranges[at]!.start <= word.start && word.end <= ranges[at]!.end;
  };
}

function wordsIn(segment: Segment): TypedWord[] {
  const { id: segmentId, text, role } = segment;
  if (role === 'word' && PAUSE_LABEL.test(text.trim())) return [];
  const isMark = walkerOver(rangesOf(MARK, text));
  const isAside = walkerOver(rangesOf(ASIDE, text));
  // The word after <<acc> is not joined to that mark, as a word that it interrupts is.
  const apart = text.replace(/(?<![\p{L}\p{M}])(<<[^<>]{1,30})>/gu, '$1 ');
  return rangesOf(WORD, apart).map((range, position) => ({
    segmentId,
    ...range,
    text: text
      .slice(range.start, range.end)
      .replace(/<<[^<>]*>|[[\]⌈⌉⌊⌋()>]|:+(?!\d)|\p{Cf}/gu, ''),
    kind: isMark(range) ? 'mark' : isAside(range) ? 'aside' : 'speech',
    opens: position === 0 && role !== 'word',
  }));
}

/** The segments that hold each spoken word once: an utterance, and not also the tiers that take it apart. */
function spokenSegments(content: Content): Segment[] {
  const { get } = indexOf(content);
  const isLabel = ({ text }: Segment): boolean => /^(?:\S*\d\S*_\S*|\S*_\S*\d\S*|<p:>)$/.test(text);
  const isCovered = ({ parentId }: Segment): boolean => {
    const parent = parentId === undefined ? undefined : get(parentId);
    return !!parent && ((isSpoken(parent) && !isLabel(parent)) || isCovered(parent));
  };
  return content.segments.filter(
    (segment) => isSpoken(segment) && !segment.corrects && !isLabel(segment) && !isCovered(segment),
  );
}

/** The words in the order in which they are spoken. A correction's stand in place of those that it corrects. */
export function typedWords(content: Content): TypedWord[] {
  const corrections = groupBy(
    content.segments.filter(({ corrects }) => corrects),
    ({ corrects }) => corrects!.segmentId,
  );
  return spokenSegments(content).flatMap((segment) => {
    const own = corrections.get(segment.id) ?? [];
    const used = new Set<Segment>();
    return wordsIn(segment).flatMap((word) => {
      const fresh = own.filter((each) => overlaps(each.corrects!, word));
      if (fresh.length === 0) return word;
      const unused = fresh.filter((each) => !used.has(each) && used.add(each));
      return unused.flatMap(wordsIn).map((each) => ({ ...each, opens: each.opens && word.opens }));
    });
  });
}

/** The words that corrections have replaced, each with the ids of those corrections' segments. */
export function correctedWords(content: Content): (TypedWord & { by: string })[] {
  const { get } = indexOf(content);
  return content.segments.flatMap(({ id, corrects }) => {
    const segment = corrects && get(corrects.segmentId);
    if (!segment || !isSpoken(segment)) return [];
    return wordsIn(segment)
      .filter((word) => overlaps(word, corrects))
      .map((word) => ({ ...word, by: id }));
  });
}
