import { nested } from '../patch/escaping';
import { type Escaping, filler, type Piece, reread } from '../patch/source-text';
import { escapeText } from '../xml/escaping';
import type { XmlElement } from '../xml/walk';

/** Elements of a run that stand for a character. */
const CHARACTERS = new Map([
  ['tab', '\t'],
  ['ptab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
  ['softHyphen', ''],
]);
const PRESERVE = ' xml:space="preserve"';

/** An edit can leave a space at the edge of a run, which Office drops unless it is told not to. */
function preserveSpace({ source, start }: Piece): void {
  const { text } = source!;
  const tagStart = text.lastIndexOf('<', start - 1);
  const tag = text.slice(tagStart, text.indexOf('>', tagStart));
  // DrawingML always keeps spaces, and does not allow the attribute.
  if (tag.includes('xml:space') || /^<(?:a:|!)/.test(tag)) return;
  source!.patch(tagStart + tag.length, tagStart + tag.length + 1, `${PRESERVE}>`);
}

function nestedInRun(inner: Escaping): (outer: Escaping) => Escaping {
  const wrap = nested(inner);
  return (outer) => Object.assign(wrap(outer), { onEdit: preserveSpace });
}

const inWordRun = nestedInRun({ pattern: /\u00ad/g, unescape: () => '', escape: (text) => text });
/** Excel spells a control character as `_x000D_`, so text of that shape has to be escaped. */
const inCellRun = nestedInRun({
  pattern: /_x[\da-fA-F]{4}_/g,
  unescape: (sequence) => String.fromCharCode(parseInt(sequence.slice(2), 16)),
  escape: (text) => text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'),
});

export const wordRun = (piece: Piece): Piece => reread(piece, inWordRun);
export const cellRun = (piece: Piece): Piece => reread(piece, inCellRun);

/** The piece for a tab, a break or a hyphen, if the element is one. */
export function characterPiece(element: XmlElement, end: number): Piece | undefined {
  const { name, prefix, parent, source, start } = element;
  const text = CHARACTERS.get(name);
  if (text === undefined || (parent?.name !== 'r' && parent?.name !== 'p')) return undefined;
  // Outside a run there is no place for text, so the break stays.
  if (parent.name === 'p') return filler(text);
  const escaping: Escaping = {
    pattern: /[^]+/g,
    unescape: () => text,
    escape: (edited) => edited && `<${prefix}t${PRESERVE}>${escapeText(edited)}</${prefix}t>`,
  };
  return { text, source, start, end, escaping };
}
