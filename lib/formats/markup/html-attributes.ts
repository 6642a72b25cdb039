import type { Range } from '@/lib/model/range';
import { inUrl } from '../patch/escaping';
import type { Fields } from '../patch/fields';
import { matchesIn, slicerOf } from '../patch/pieces';
import { type Escaping, type Piece, reread, type SourceText } from '../patch/source-text';
import { characterReference } from '../xml/escaping';
import type { Attachments } from './attachments';
import { addScript, addStyleName, addStyles } from './code';
import { HTML_ATTRIBUTE } from './references';

const TAG_NAME = /^<\/?[^\s/>]*/;
const ATTRIBUTE = /([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/dg;
/** Attributes whose values are keywords or measures. A Mr Black must not change a colour. */
const KEYWORDS =
  /^(?:align|valign|(?:bg|border)?color|face|size|width|height|border|cell(?:padding|spacing)|(?:col|row)span|type|rel|(?:xml:)?lang|dir|charset|http-equiv|method|role|media|clear|shape|coords|scope|viewbox|d|fill|stroke|xmlns(?::.*)?)$/;
const ADDRESSES = /^(?:(?:xlink:)?href|src|srcset|action|cite|data|poster|background|longdesc)$/;
const NAMES = /^(?:id|class|for|headers|list|form|aria-(?:labelledby|describedby))$/;
const MACHINE_META =
  /\b(?:http-equiv\s*=\s*["']?content-type|name\s*=\s*["']?(?:viewport|generator|progid|originator))\b/i;
const AUTHOR_META =
  /\bname\s*=\s*["']?(?:author|changedby|dc(?:terms)?\.(?:creator|contributor))\b/i;

const UNQUOTED: Escaping = {
  ...HTML_ATTRIBUTE,
  escape: (text) => text.replace(/[\s"'<=>`&]/g, characterReference),
};

interface Collectors {
  fields: Fields;
  attachments: Attachments;
}

function addValue({ fields, attachments }: Collectors, name: string, value: Piece): void {
  if (NAMES.test(name)) {
    for (const word of matchesIn([value], /\S+/g)) addStyleName(fields, word);
  } else if (ADDRESSES.test(name) && value.text.startsWith('#')) {
    addStyleName(fields, slicerOf([reread(value, inUrl)])(1));
  } else if (ADDRESSES.test(name)) {
    attachments.address([value]);
  } else if (name === 'style') {
    addStyles(fields, value, (url) => attachments.address(url));
  } else if (name.startsWith('on')) {
    addScript(fields, value);
  } else if (!attachments.take(value.text)) {
    if (value.text.includes('://')) attachments.address([value]);
    else fields.hide('Attribute', [value]);
  }
}

/** Adds the attributes of a tag, also those that a browser would ignore. */
export function addTagAttributes(
  collectors: Collectors,
  source: SourceText,
  { start, end, name: tagName }: Range & { name: string },
): void {
  const tag = source.text.slice(start, end);
  if (tagName === 'meta' && MACHINE_META.test(tag)) return;
  const offset = TAG_NAME.exec(tag)![0].length;
  const pieceOf = ([from, to]: [number, number], escaping: Escaping) =>
    source.piece(start + offset + from, start + offset + to, escaping);

  // In `<Anna Keller>` and `<anna@example.org>`, a writer meant text, and a browser sees a tag.
  if (/[@.]|^<\p{Lu}\p{Ll}{2}/u.test(tag.slice(0, offset))) {
    collectors.fields.hide('Tag', [source.piece(start + 1, start + offset, UNQUOTED)]);
  }
  for (const { 1: written, indices } of tag.slice(offset).matchAll(ATTRIBUTE)) {
    const [, nameRange, doubleQuoted, singleQuoted, unquoted] = indices!;
    const name = written!.toLowerCase();
    const range = doubleQuoted ?? singleQuoted ?? unquoted;
    if (!range && written !== name) collectors.fields.hide('Tag', [pieceOf(nameRange!, UNQUOTED)]);
    if (!range || KEYWORDS.test(name)) continue;
    const value = pieceOf(range, unquoted ? UNQUOTED : HTML_ATTRIBUTE);
    if (name === 'content' && AUTHOR_META.test(tag)) collectors.fields.person('Author', [value]);
    else if (name === 'name' && tagName === 'a') addStyleName(collectors.fields, [value]);
    else if (name !== 'name' || !AUTHOR_META.test(tag)) addValue(collectors, name, value);
  }
}
