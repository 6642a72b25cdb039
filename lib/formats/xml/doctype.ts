import { decodeHTMLStrict, decodeXML } from 'entities/decode';
import { InputError } from '@/lib/model/errors';
import type { Range } from '@/lib/model/range';
import { checkDepth, MAX_ENTITY_CHARACTERS } from '../limits';
import { asIdentifier, type Fields } from '../patch/fields';
import type { Escaping, SourceText } from '../patch/source-text';
import { characterReference, COMMENT } from './escaping';

const COMMENT_OR_LITERAL = /<!--([^]*?)-->|<\?([^]*?)\?>|"([^"]*)"|'([^']*)'/dg;
const DECLARATION = new RegExp(
  String.raw`<!ENTITY\s+(?<parameter>%\s+)?(?<name>[^\s"'>]+)\s+(?<value>"[^"]*"|'[^']*')?|${COMMENT_OR_LITERAL.source}`,
  'g',
);
const REFERENCE = /&([^\s&;]+);/g;
const ENTITY_NAME = /(?<=&|<!ENTITY\s{1,99})[^\s&;"'<>#]+/g;
const STANDARD_ADDRESS = /^-\/\/|^https?:\/\/www\.(w3|tei-c)\.org\//;

const LITERAL: Escaping = {
  ...COMMENT,
  // The name in a reference to another entity is not text.
  unescape: (sequence) => COMMENT.unescape(sequence).replace(REFERENCE, ' '),
  // A literal is parsed twice: where it is declared and where it is used.
  escape: (text) =>
    text
      .replace(/[&<]/g, (character) => `&#38;#${character.charCodeAt(0)};`)
      .replace(/["'%]/g, characterReference),
};

function tooMuch(): InputError {
  return new InputError(
    `Its XML entities stand for more than the limit of ${MAX_ENTITY_CHARACTERS.toLocaleString('en')} characters.`,
  );
}

function declaredIn(doctype: string): Map<string, string> {
  const declared = new Map<string, string>();
  for (const { groups } of doctype.matchAll(DECLARATION)) {
    const { parameter, name, value } = groups!;
    if (!name || declared.has(name)) continue;
    if (!value) {
      throw new InputError(
        'It declares an external XML entity, whose text Sotto would not see. Put that text into the file itself.',
      );
    }
    if (parameter || /<|&#(60|x3c);/i.test(value)) {
      throw new InputError(
        'It declares an XML entity that holds markup. Expand its entities first (xmllint --noent).',
      );
    }
    declared.set(name, value.slice(1, -1));
  }
  return declared;
}

function expander(declared: ReadonlyMap<string, string>): (name: string) => string | undefined {
  const expanded = new Map<string, string>();
  let total = 0;
  return function expand(name: string, depth = 0): string | undefined {
    const value = declared.get(name);
    if (value === undefined || expanded.has(name)) return expanded.get(name);
    checkDepth(depth);
    const once = value.replace(/&#\w+;/g, decodeXML);
    const text = once.replace(REFERENCE, (reference, inner: string) => {
      const part = expand(inner, depth + 1) ?? decodeHTMLStrict(reference);
      total += part.length;
      if (total > MAX_ENTITY_CHARACTERS) throw tooMuch();
      return part;
    });
    expanded.set(name, text);
    return text;
  };
}

/** Adds the document type's literals and comments, and the names of its entities, as fields. */
function addFields(source: SourceText, range: Range, names: Set<string>, fields: Fields): void {
  for (const match of source.text.slice(range.start, range.end).matchAll(COMMENT_OR_LITERAL)) {
    const [start, end] = match.indices!.slice(1).find(Boolean)!;
    const escaping = match[0].startsWith('<') ? COMMENT : LITERAL;
    const piece = source.piece(range.start + start, range.start + end, escaping);
    if (!STANDARD_ADDRESS.test(piece.text)) fields.hide('Document type', [piece]);
  }
  if (names.size === 0) return;
  for (const { 0: name, index } of source.text.matchAll(ENTITY_NAME)) {
    if (!names.has(name)) continue;
    const piece = source.piece(index, index + name.length);
    fields.identifier('Entity name', [piece], { clean: asIdentifier });
  }
}

/**
 * What each entity that the file uses stands for. Nothing is ever fetched: where the file relies
 * on a DTD, its entities are taken to be those of HTML.
 */
export function readDoctype(source: SourceText, range: Range, fields: Fields): Map<string, string> {
  const declared = declaredIn(source.text.slice(range.start, range.end));
  const expand = expander(declared);
  const entities = new Map<string, string>();
  let total = 0;
  for (const [reference, name] of source.text.slice(range.end).matchAll(REFERENCE)) {
    const text = expand(name!) ?? decodeHTMLStrict(reference);
    if (text !== reference) entities.set(name!, text);
    total += declared.has(name!) ? text.length : 0;
    if (total > MAX_ENTITY_CHARACTERS) throw tooMuch();
  }
  const ownNames = [...declared.keys()].filter((name) => decodeXML(`&${name};`).length > 1);
  addFields(source, range, new Set(ownNames), fields);
  return entities;
}
