import { byPosition, type Range } from '@/lib/model/range';

/** How a format spells text. */
export interface Escaping {
  /** Matches, globally, whatever does not stand for itself. */
  pattern: RegExp;
  unescape(sequence: string): string;
  escape(text: string): string;
  /** Called for a piece that is about to change, where the markup around it has to change too. */
  onEdit?(piece: Piece): void;
}

/** Text that stands for itself, whatever its line ends. */
export const PLAIN: Escaping = {
  pattern: /\r\n?/g,
  unescape: () => '\n',
  escape: (text) => text,
};

/**
 * Decoded text, and the range of the source in which it is written. Text that only stands for
 * markup has no source.
 */
export interface Piece extends Range {
  text: string;
  source: SourceText | undefined;
  escaping: Escaping;
}

/** A letter with its combining accents, or a Korean syllable spelled in parts. */
const DECOMPOSED = /[\u1100-\u11ff]{2,3}|\P{M}\p{M}{1,30}/gu;
const MAY_BE_DECOMPOSED = /[\p{M}\u1100-\u11ff]/u;
const BEYOND_LATIN_1 = /[^\0-\xff]/;

type Emit = (start: number, end: number, text: string) => void;

function mayBeDecomposed(raw: string): boolean {
  return BEYOND_LATIN_1.test(raw) && MAY_BE_DECOMPOSED.test(raw);
}

function scanLiteral(raw: string, from: number, to: number, emit: Emit): void {
  const literal = raw.slice(from, to);
  let done = from;
  for (const { 0: cluster, index } of mayBeDecomposed(literal)
    ? literal.matchAll(DECOMPOSED)
    : []) {
    const composed = cluster.normalize();
    if (composed === cluster) continue;
    const start = from + index;
    if (start > done) emit(done, start, raw.slice(done, start));
    done = start + cluster.length;
    emit(start, done, composed);
  }
  if (to > done) emit(done, to, raw.slice(done, to));
}

/** Cuts raw text into runs that stand for themselves and sequences that do not. */
export function scan(raw: string, escaping: Escaping, emit: Emit): void {
  let done = 0;
  for (const { 0: sequence, index } of raw.matchAll(escaping.pattern)) {
    scanLiteral(raw, done, index, emit);
    done = index + sequence.length;
    emit(index, done, escaping.unescape(sequence));
  }
  scanLiteral(raw, done, raw.length, emit);
}

/** What raw text says, with its accents composed, so that a name has one spelling. */
function decoded(raw: string, escaping: Escaping): string {
  if (raw.search(escaping.pattern) < 0 && !mayBeDecomposed(raw)) return raw;
  let text = '';
  scan(raw, escaping, (_start, _end, unit) => (text += unit));
  return text;
}

/** The text of a file, and the changes to make to it. All the rest is written back as it was. */
export class SourceText {
  private readonly patches: (Range & { raw: string })[] = [];

  constructor(readonly text: string) {}

  get isPatched(): boolean {
    return this.patches.length > 0;
  }

  piece(start: number, end: number, escaping: Escaping = PLAIN): Piece {
    const text = decoded(this.text.slice(start, end), escaping);
    return { text, source: this, start, end, escaping };
  }

  patch(start: number, end: number, raw: string): void {
    this.patches.push({ start, end, raw });
  }

  /** Where patches overlap, all that they cover goes, and the first and widest is written. */
  render(): string {
    const parts: string[] = [];
    let done = 0;
    for (const { start, end, raw } of this.patches.toSorted(byPosition)) {
      if (start >= done) parts.push(this.text.slice(done, start), raw);
      done = Math.max(done, end);
    }
    parts.push(this.text.slice(done));
    return parts.join('');
  }
}

/** Text that is not in the source, such as the space between two cells. */
export function filler(text: string): Piece {
  return { text, source: undefined, start: 0, end: 0, escaping: PLAIN };
}

/** The same range, read through one more escaping. */
export function reread(piece: Piece, wrap: (outer: Escaping) => Escaping): Piece {
  return piece.source?.piece(piece.start, piece.end, wrap(piece.escaping)) ?? piece;
}

export function textOf(pieces: readonly Piece[]): string {
  return pieces.length === 1 ? pieces[0]!.text : pieces.map(({ text }) => text).join('');
}
