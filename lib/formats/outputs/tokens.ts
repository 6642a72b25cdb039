import { groupBy } from '@/lib/model/group-by';
import { overlaps, type Range } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { overlapFinder } from '@/lib/text/search';
import { foldedWords } from '@/lib/text/words';
import { replaced } from '../patch/pieces';
import type { EditedContent } from './edited';

export interface VrtToken {
  word: string;
  lemma: string[];
  pos: string[];
  msd: string[];
}

const WORD_OR_SIGN = /[\p{L}\p{M}\p{N}]+(?:['’\-_:+][\p{L}\p{M}\p{N}]+)*|(\S)\1*/gu;
const PART_OF_SPEECH = /^(?:[ux]?pos|ps|cat|wortart|speech)$/;
/** CHAT's `n:prop|Anna-POSS`. */
const ANALYSIS = /^([^|]*)\|([^-&~]*)[-&~]?(.*)$/;
const HAS_WORD = /[\p{L}\p{N}]/u;

function columnOf({ role, tier }: Segment): 'lemma' | 'pos' | 'msd' | undefined {
  if (role === 'lemma') return 'lemma';
  if (role !== 'tag' && role !== 'gloss') return undefined;
  const isPos = foldedWords(tier.replace(/@.*/, '')).some((word) => PART_OF_SPEECH.test(word));
  return isPos ? 'pos' : 'msd';
}

function bare(word: string): VrtToken {
  return { word, lemma: [], pos: [], msd: [] };
}

/** A segment that is one word, with the tiers under it. */
export function tokenOf(edited: EditedContent, segment: Segment): VrtToken {
  const token = bare(edited.textOf(segment));
  for (const descendant of edited.descendantsOf(segment)) {
    const column = columnOf(descendant);
    if (column) token[column].push(edited.textOf(descendant));
  }
  return token;
}

/**
 * Cuts the text into the matches of `pattern`, but never inside an edit: a placeholder is one
 * token.
 */
function cut(
  edited: EditedContent,
  segment: Segment,
  pattern: RegExp,
): (Range & { text: string })[] {
  const edits = edited.editsOf(segment);
  const matches = Array.from(segment.text.matchAll(pattern), ({ 0: match, index }) => ({
    start: index,
    end: index + match.length,
  }));
  const ranges: Range[] = [];
  for (const { start, end } of [...matches, ...edits].sort((a, b) => a.start - b.start)) {
    const last = ranges.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else ranges.push({ start, end });
  }
  const editsAt = overlapFinder(edits);
  return ranges.map((range) => {
    const own = editsAt({ ...range, segmentId: segment.id }).map((edit) => ({
      ...edit,
      start: edit.start - range.start,
      end: edit.end - range.start,
    }));
    return { ...range, text: replaced(segment.text.slice(range.start, range.end), own) };
  });
}

/** Gives the words the items of a `%mor` line, if the two are equally many. */
function addAnalyses(
  edited: EditedContent,
  utterance: Segment,
  line: Segment,
  tokens: (Range & VrtToken)[],
): void {
  const items = cut(edited, line, /\S+/g).flatMap(({ text }) =>
    [ANALYSIS.exec(text)].filter((item) => item !== null),
  );
  const words = [...utterance.text.matchAll(/\S+/g)].filter(([word]) => HAS_WORD.test(word));
  if (items.length !== words.length) return;
  words.forEach(({ 0: word, index }, at) => {
    const [, pos, lemma, msd] = items[at]!;
    const range = { start: index, end: index + word.length };
    const token = tokens.find((each) => overlaps(each, range) && HAS_WORD.test(each.word));
    // Of a name of several words, the last carries the inflection.
    if (token) Object.assign(token, { lemma: [lemma], pos: [pos], msd: [msd] });
  });
}

/** The tokens of an utterance: those of its word tier, or else its text cut into words. */
export function tokensOf(edited: EditedContent, utterance: Segment): VrtToken[] {
  const children = edited.childrenOf(utterance);
  const lines = [...groupBy(children, ({ tier }) => tier).values()];
  const words = lines
    .filter((line) => line.every(({ role, hidden }) => role === 'word' && !hidden))
    .filter((line) => line.length > 1 || !/\S\s+\S/.test(line[0]!.text))
    .map((line) => line.map((word) => tokenOf(edited, word)));
  const analysed = words.find((line) =>
    line.some(({ lemma, pos }) => lemma.length + pos.length > 0),
  );
  if (analysed ?? words[0]) return analysed ?? words[0]!;

  const tokens = cut(edited, utterance, WORD_OR_SIGN).map(({ text, ...range }) => ({
    ...range,
    ...bare(text),
  }));
  for (const child of children.filter(({ role }) => role === 'lemma')) {
    const { parentRange } = child;
    if (!parentRange) addAnalyses(edited, utterance, child, tokens);
    else tokens.find((token) => overlaps(token, parentRange))?.lemma.push(edited.textOf(child));
  }
  return tokens;
}
