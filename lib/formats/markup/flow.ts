import type { Range } from '@/lib/model/range';
import { nested } from '../patch/escaping';
import { fieldOf, type Field, type FieldOptions, type Fields } from '../patch/fields';
import { trimmed } from '../patch/pieces';
import { filler, reread, textOf, type Piece } from '../patch/source-text';

/** The line breaks and indentation of markup are not part of its text, nor are soft hyphens. */
const asDisplayed = nested({
  pattern: /[ \t]{0,80}[\r\n][ \t\r\n]*|\u00ad|&shy;|&#173;|&#x[aA][dD];/g,
  unescape: (sequence) => (/[\r\n]/.test(sequence) ? ' ' : ''),
  escape: (text) => text,
});

/** `<i>met</i><b>Anna</b>` are two words, though nothing stands between them. */
function runTogether(before: string, after: string): boolean {
  return /\p{Ll}$/u.test(before) && /^\p{Lu}/u.test(after) && !/(?:^|\P{L})Ma?c$/u.test(before);
}

/** One stretch of text that runs on through inline markup. */
export class Flow {
  readonly field: Field;
  private pieces: Piece[] = [];
  private length = 0;
  private tail = '';
  private wantsBreak = false;

  constructor(tier: string, options: FieldOptions = {}) {
    this.field = fieldOf(tier, [], options);
  }

  /** The offset at which the next text will stand, give or take a space. */
  get offset(): number {
    return this.length;
  }

  /** Marks that a word ends here, with or without a space. */
  breakWord(): void {
    this.wantsBreak = true;
  }

  append(raw: Piece): void {
    const piece = reread(raw, asDisplayed);
    if (this.length === 0 && !piece.text.trim()) return;
    const touches = /[\p{L}\p{N}]$/u.test(this.tail) && /^[\p{L}\p{N}]/u.test(piece.text);
    if (touches && (this.wantsBreak || runTogether(this.tail, piece.text))) this.push(filler(' '));
    this.wantsBreak = false;
    if (this.length > 0 || !/^\s/.test(piece.text)) this.push(piece);
    else for (const part of trimmed([piece], 'start')) this.push(part);
  }

  /** The range without the spaces at its ends. Valid once the flow is finished. */
  tightened({ start, end }: Range): Range | undefined {
    const text = this.field.text.slice(start, end);
    if (!text.trim()) return undefined;
    return {
      start: start + text.length - text.trimStart().length,
      end: start + text.trimEnd().length,
    };
  }

  finish(fields: Fields): void {
    const pieces = trimmed(this.pieces);
    fields.add(Object.assign(this.field, { text: textOf(pieces), places: [pieces] }));
  }

  private push(piece: Piece): void {
    this.pieces.push(piece);
    this.length += piece.text.length;
    this.tail = (this.tail + piece.text).slice(-4);
  }
}
