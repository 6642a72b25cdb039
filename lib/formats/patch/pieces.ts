import type { Range } from '@/lib/model/range';
import { firstIndex } from '@/lib/text/search';
import { scan, textOf, type Piece } from './source-text';

/**
 * A part of a piece: either literal text, which can be cut anywhere, or one escape sequence, which
 * cannot.
 */
interface Unit extends Piece {
  /** Its offset in the text of all the pieces. */
  at: number;
  divisible: boolean;
}

export interface RangeReplacement extends Range {
  replacement: string;
}

function unitsOf(pieces: readonly Piece[]): Unit[] {
  const units: Unit[] = [];
  let at = 0;
  for (const piece of pieces) {
    const { source, escaping } = piece;
    const raw = source?.text.slice(piece.start, piece.end) ?? piece.text;
    const add = (from: number, to: number, text: string): void => {
      const divisible = text === raw.slice(from, to);
      const start = piece.start + from;
      units.push({ text, source, start, end: piece.start + to, escaping, at, divisible });
      at += text.length;
    };
    if (raw === piece.text) add(0, raw.length, raw);
    else scan(raw, escaping, add);
  }
  return units;
}

/** Returns a function that gives the pieces of a range of the text. */
export function slicerOf(pieces: readonly Piece[]): (start: number, end?: number) => Piece[] {
  const units = unitsOf(pieces);
  return (start, end = Infinity) => {
    const slice: Piece[] = [];
    if (end <= start) return slice;
    const first = firstIndex(units, ({ at, text }) => at + text.length > start);
    for (let index = first; index < units.length && units[index]!.at < end; index++) {
      const { at, divisible, ...piece } = units[index]!;
      if (divisible) {
        const from = Math.max(0, start - at);
        const text = piece.text.slice(from, end - at);
        const rawStart = piece.start + from;
        slice.push({ ...piece, text, start: rawStart, end: rawStart + text.length });
      } else if (at >= start) {
        slice.push(piece);
      }
    }
    return slice;
  };
}

/** The pieces without the white space around their text, or on one side of it. */
export function trimmed(pieces: Piece[], side?: 'start' | 'end'): Piece[] {
  const text = textOf(pieces);
  const end = side === 'start' ? text.length : text.trimEnd().length;
  const start = side === 'end' ? 0 : text.length - text.trimStart().length;
  if (start === 0 && end === text.length) return pieces;
  return start < end ? slicerOf(pieces)(start, end) : [];
}

/** The pieces of each match of a global pattern in the text. */
export function matchesIn(pieces: readonly Piece[], pattern: RegExp): Piece[][] {
  const slice = slicerOf(pieces);
  return Array.from(textOf(pieces).matchAll(pattern), ({ 0: match, index }) =>
    slice(index, index + match.length),
  );
}

/** The text with these replacements made. They are in order and do not overlap. */
export function replaced(text: string, replacements: readonly RangeReplacement[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, replacement } of replacements) {
    result += text.slice(done, start) + replacement;
    done = end;
  }
  return result + text.slice(done);
}

function patchUnit(unit: Unit, replacements: readonly RangeReplacement[]): void {
  const { source, escaping } = unit;
  escaping.onEdit?.(unit);
  if (!unit.divisible) {
    source!.patch(unit.start, unit.end, escaping.escape(replaced(unit.text, replacements)));
    return;
  }
  for (const { start, end, replacement } of replacements) {
    source!.patch(unit.start + start, unit.start + end, escaping.escape(replacement));
  }
}

/**
 * Patches the sources. A replacement goes into the first piece that it covers, and so takes on its
 * formatting; the others are emptied, and the markup between them stays.
 */
export function patchPieces(
  pieces: readonly Piece[],
  replacements: readonly RangeReplacement[],
): void {
  let first = 0;
  let written = -1;
  for (const unit of unitsOf(pieces)) {
    if (!unit.source) continue;
    const { at, text } = unit;
    while (first < replacements.length && replacements[first]!.end <= at) first++;
    const within: RangeReplacement[] = [];
    for (let index = first; index < replacements.length; index++) {
      const { start, end, replacement } = replacements[index]!;
      if (start >= at + text.length) break;
      within.push({
        start: Math.max(0, start - at),
        end: Math.min(text.length, end - at),
        replacement: index > written ? replacement : '',
      });
      written = index;
    }
    if (within.length > 0) patchUnit(unit, within);
  }
}
