import { inUrl } from '../patch/escaping';
import { asIdentifier, type Fields } from '../patch/fields';
import { matchesIn } from '../patch/pieces';
import { reread, type Piece } from '../patch/source-text';
import type { XmlAttribute } from '../xml/walk';
import type { Attachments } from './attachments';
import { CODE_ATTRIBUTES } from './tei';

const POINTERS = /^\s*(?:#\S+\s*)+$/;
const ADDRESS = /^(?:[a-z][a-z\d+.-]+:\S|\.{0,2}\/)|%[\da-f]{2}/i;
const ADDRESS_NAMES = /^(?:href|src|url|target|facs)$/;
/**
 * Ids such as `w12` and `T_3.1` are not searched: there are thousands of them, and they cannot hold
 * a name.
 */
const COUNTER = /^[a-zA-Z]?[\d._-]*\d$/;

/** Adds an attribute's value. An id and the references to it, with or without `#`, are one field. */
export function addXmlAttribute(
  { fields, attachments, ids }: { fields: Fields; attachments: Attachments; ids: Set<string> },
  { name, value }: XmlAttribute,
): void {
  if (CODE_ATTRIBUTES.has(name) || attachments.take(value.text)) return;
  const addId = (pieces: Piece[]): void => {
    if (pieces.length === 1 && COUNTER.test(pieces[0]!.text)) return;
    fields.identifier('Identifier', pieces, { clean: asIdentifier });
  };
  if (POINTERS.test(value.text)) {
    matchesIn([reread(value, inUrl)], /(?<=#)\S+/g).forEach(addId);
  } else if (value.text.split(/\s+/).every((word) => ids.has(word))) {
    matchesIn([value], /\S+/g).forEach(addId);
  } else if (ADDRESS_NAMES.test(name) || ADDRESS.test(value.text)) {
    attachments.address([value]);
  } else {
    fields.hide('Attribute', [value]);
  }
}
