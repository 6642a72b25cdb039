// Finds the text that a row of a keyfile speaks of.
import type { TextRange } from '@/lib/model/mention';
import { contains } from '@/lib/model/range';
import type { Content, Segment } from '@/lib/model/segment';
import { nameFinderFor, type Occurrence } from '@/lib/text/name-finder';
import type { ChangeRow } from './read';
import { CORRECTED } from './rows';

/** One place at which a row may apply. */
export interface RowMatch {
  segment: Segment;
  changes: (TextRange & { replacement?: string })[];
}

export type PassageFinder = (content: Content) => RowMatch[];

/** `{Mary: sensitive data replaced}`, `{sensitive data deleted about other person}` */
const MARK = /\{(?:([^{}]*?)\s*:\s*)?sensitive\s+data\b[^{}]*\}/giu;

/** A spreadsheet and a transcript differ in their spaces and their apostrophes. */
function loosely(text: string): string {
  return text
    .trim()
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replace(/['’]/g, "['’]")
    .replace(/\s+/g, String.raw`\s+`);
}

/**
 * Finds a row by a sentence in which each change is marked with braces. The words around a mark
 * locate it, and a mark at either end reaches to that end of the line.
 */
function byMarks(sentence: string): PassageFinder | string {
  const pieces = sentence.split(MARK);
  const texts = pieces.filter((_, at) => at % 2 === 0).map(loosely);
  const replacements = pieces.filter((_, at) => at % 2 === 1).map((each = '') => each.trim());
  if (replacements.length === 0)
    return 'It marks no change, such as {Mary: sensitive data replaced}.';
  if (!texts.some(Boolean) || texts.slice(1, -1).includes('')) {
    return 'It has no words beside a change to find it by.';
  }
  const opening = texts[0] ? String.raw`(?<![\p{L}\p{N}])` : '^';
  const closing = texts.at(-1) ? String.raw`(?![\p{L}\p{N}])` : String.raw`(?=[.!?…]*\s*$)`;
  const pattern = new RegExp(opening + texts.join(String.raw`\s*(\S.*?)\s*`) + closing, 'dgimu');
  return ({ segments }) =>
    segments.flatMap((segment) =>
      Array.from(segment.hidden ? [] : segment.text.matchAll(pattern), ({ indices }) => ({
        segment,
        changes: replacements.map((replacement, at) => {
          const [start, end] = indices![at + 1]!;
          return { segmentId: segment.id, start, end, replacement };
        }),
      })),
    );
}

function byOriginal({
  original = '',
  before = '',
  replacement,
  kind = '',
}: ChangeRow): PassageFinder {
  const own = replacement || (/delet/i.test(kind) ? '' : undefined);
  const sentence = new RegExp(loosely(before), 'gu');
  const isInSentence = ({ segment: { text }, start, end }: Occurrence): boolean =>
    text.slice(start, end).replace(/\s+/g, ' ') === original.replace(/\s+/g, ' ') &&
    [...text.matchAll(sentence)].some(({ 0: found, index }) =>
      contains({ start: index, end: index + found.length }, { start, end }),
    );
  return ({ segments }) =>
    nameFinderFor(segments)(original)
      .filter((found) => !before || isInSentence(found))
      .map(({ segment, segmentId, start, end }) => ({
        segment,
        changes: [{ segmentId, start, end, replacement: own }],
      }));
}

/** How to look for a row, or why it cannot be looked for. */
export function finderForRow(row: ChangeRow): PassageFinder | string {
  if (/^(?:not changed|unchanged|kept)$/i.test(row.kind ?? ''))
    return 'It says that nothing was changed.';
  if (row.kind === CORRECTED) return 'It is a correction, and hides nothing.';
  if (row.original) return byOriginal(row);
  return row.after ? byMarks(row.after) : 'It has no original text to look for.';
}
