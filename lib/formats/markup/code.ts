import { nested, PERCENT_SEQUENCE, percentDecoded } from '../patch/escaping';
import { asIdentifier, type Fields } from '../patch/fields';
import { slicerOf } from '../patch/pieces';
import { reread, type Piece } from '../patch/source-text';

const CSS_PART =
  /font(?:-family)?\s*:[^;}]*|\/\*(?<comment>[^]*?)(?:\*\/|$)|url\(\s*["']?(?<url>[^"')]*)["']?|(?<string>"[^"\n]*"|'[^'\n]*')|[.#](?<name>[\p{L}_][\p{L}\p{N}_-]*)/dgu;
const COLOUR = /^(?:[\da-f]{3}){1,2}$/i;
/**
 * Characters that are never written into a script or style sheet. Its strings cannot be told from
 * its code without parsing it, so only harmless ones are.
 */
const UNSAFE_IN_CODE = /[^\p{L}\p{N}\p{M} #_.,-]/gu;

const inScript = nested({
  pattern: new RegExp(
    String.raw`\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\[nrt]|${PERCENT_SEQUENCE.source}`,
    'g',
  ),
  unescape(sequence) {
    if (sequence.startsWith('%')) return percentDecoded(sequence);
    return sequence.length > 2 ? String.fromCharCode(parseInt(sequence.slice(2), 16)) : ' ';
  },
  escape: (text) => text.replace(UNSAFE_IN_CODE, '_'),
});

export function addScript(fields: Fields, piece: Piece): void {
  fields.hide('Script', [reread(piece, inScript)]);
}

/** A class or an id. A style sheet and the markup are renamed together. */
export function addStyleName(fields: Fields, pieces: Piece[]): void {
  fields.identifier('Identifier', pieces, { clean: asIdentifier });
}

/** Adds what an author may word freely in CSS: comments, addresses, strings, classes and ids. */
export function addStyles(fields: Fields, piece: Piece, onAddress: (url: Piece[]) => void): void {
  const slice = slicerOf([piece]);
  const clean = (replacement: string) => replacement.replace(UNSAFE_IN_CODE, '_');
  for (const match of piece.text.matchAll(CSS_PART)) {
    const { comment, url, string, name } = match.indices!.groups!;
    if (comment) fields.hide('Style', slice(...comment), { clean });
    if (url) onAddress(slice(...url));
    if (string) fields.hide('Style', slice(string[0] + 1, string[1] - 1), { clean });
    if (name && !COLOUR.test(match.groups!.name!)) addStyleName(fields, slice(...name));
  }
}
