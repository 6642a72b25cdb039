import type { Range } from '@/lib/model/range';
import { fieldOf, type Field, type Fields } from '../patch/fields';
import { matchesIn, slicerOf } from '../patch/pieces';
import { filler, textOf, type Piece } from '../patch/source-text';

/** A word or a character from one of the lists that repeat the segments' text. */
export interface Bit {
  pieces: Piece[];
  time?: Range;
}

/** How much text a repetition may leave out before it counts as different. */
const MAX_SKIPPED_CHARACTERS = 200;
/** How far past segments that differ the next one is looked for. */
const MAX_SLACK_CHARACTERS = 5000;

function findNear(text: string, part: string, from: number): number {
  const found = text.slice(from, from + part.length + MAX_SKIPPED_CHARACTERS).indexOf(part);
  return found < 0 ? -1 : from + found;
}

/**
 * A second place in the file where a field's text stands, word by word. The field is shown once and
 * edited in both places, so that no name can stay in one of them.
 */
class Echo {
  private readonly pieces: Piece[] = [];
  private done = 0;

  constructor(readonly field: Field) {
    field.places.push(this.pieces);
  }

  get isComplete(): boolean {
    return this.done >= this.field.text.trimEnd().length;
  }

  /** Whether the next bit is what comes next, with nothing left out. */
  continuesWith(bit: readonly Piece[]): boolean {
    const start = findNear(this.field.text, textOf(bit), this.done);
    return start >= 0 && !this.field.text.slice(this.done, start).trim();
  }

  /** Takes the next bit, and says where it stands in the field. Nothing if it is not there. */
  take(bit: readonly Piece[]): Range | undefined {
    const text = textOf(bit);
    const start = findNear(this.field.text, text, this.done);
    if (start < 0) return undefined;
    if (start > this.done) this.pieces.push(filler(this.field.text.slice(this.done, start)));
    for (const piece of bit) this.pieces.push(piece);
    this.done = start + text.length;
    return { start, end: this.done };
  }
}

/**
 * Ties bits to the segments that they repeat. A bit that its segment lacks, as after a correction
 * by hand, may be the old spelling of a name: it is hidden when anything in that segment is.
 */
export function echoBits(fields: Fields, segments: readonly Field[], bits: readonly Bit[]): void {
  if (bits.length === 0) return;
  const echoes = segments.map((segment) => new Echo(segment));
  const bringsTimes = segments.every(({ words }) => !words);
  let at = 0;
  for (const { pieces, time } of bits.filter((bit) => textOf(bit.pieces))) {
    const isOver = (echo: Echo, next: Echo): boolean => {
      if (echo.isComplete || echo.continuesWith(pieces)) return echo.isComplete;
      const end = echo.field.time?.end;
      return time && end !== undefined ? time.start >= end : next.continuesWith(pieces);
    };
    while (at + 1 < echoes.length && isOver(echoes[at]!, echoes[at + 1]!)) at++;
    const parent = echoes[at]?.field;
    const range = echoes[at]?.take(pieces);
    if (!range) fields.add(fieldOf('Differing word', pieces, { hidden: true, parent }));
    else if (time && bringsTimes) (parent!.words ??= []).push({ ...range, time });
  }
}

export function bitsOf(pieces: readonly Piece[]): Bit[] {
  return matchesIn(pieces, /\S+/g).map((word) => ({ pieces: word }));
}

/** Ties a text that strings the segments together to each of them. */
export function echoWhole(fields: Fields, segments: readonly Field[], whole: Piece): void {
  const slice = slicerOf([whole]);
  let missed: Field[] = [];
  let slack = 0;
  let done = 0;
  for (const segment of segments) {
    const found = whole.text
      .slice(done, done + slack + segment.text.length + MAX_SKIPPED_CHARACTERS)
      .indexOf(segment.text);
    if (found < 0) {
      missed.push(segment);
      slack = Math.min(slack + segment.text.length, MAX_SLACK_CHARACTERS);
      continue;
    }
    echoBits(fields, missed, bitsOf(slice(done, done + found)));
    segment.places.push(slice(done + found, done + found + segment.text.length));
    done += found + segment.text.length;
    missed = [];
    slack = 0;
  }
  echoBits(fields, missed, bitsOf(slice(done)));
}
