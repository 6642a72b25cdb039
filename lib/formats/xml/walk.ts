import { SaxesParser } from 'saxes';
import { InputError } from '@/lib/model/errors';
import type { Range } from '@/lib/model/range';
import { checkDepth } from '../limits';
import type { Fields } from '../patch/fields';
import type { Escaping, Piece, SourceText } from '../patch/source-text';
import { readDoctype } from './doctype';
import { CDATA, COMMENT, xmlEscapings } from './escaping';

/** An element. Its range is that of its start tag. */
export interface XmlElement extends Range {
  /** Without its prefix. */
  name: string;
  /** With its colon, or empty. */
  prefix: string;
  /** By their names as written. */
  attributes: Readonly<Record<string, string>>;
  parent: XmlElement | undefined;
  source: SourceText;
  escaping: Escaping;
}

export interface XmlAttribute {
  /** Without its prefix. */
  name: string;
  prefix: string;
  value: Piece;
  /** From the space before the name to the closing quote. */
  range: Range;
}

export interface XmlVisitor {
  open?(element: XmlElement): void;
  /** `end` is the offset after the end tag. */
  close?(element: XmlElement, end: number): void;
  text?(piece: Piece, element: XmlElement): void;
  /** Whether white space between tags is text too. */
  wantsSpace?(element: XmlElement): boolean;
}

const ATTRIBUTE = /\s([^\s=:]+:)?([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;
const CDATA_START = '<![CDATA[';
const NOT_SPACE = /[^ \t\r\n]/g;

/** The attributes with their places in the source, namespace declarations aside. */
export function attributesOf({ source, start, end, escaping }: XmlElement): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  for (const match of source.text.slice(start, end).matchAll(ATTRIBUTE)) {
    const [whole, prefix = '', name, quoted] = match;
    if (prefix === 'xmlns:' || name === 'xmlns') continue;
    const range = { start: start + match.index, end: start + match.index + whole.length };
    const value = source.piece(range.end - quoted!.length + 1, range.end - 1, escaping);
    attributes.push({ name: name!, prefix, value, range });
  }
  return attributes;
}

function malformed(error: Error): InputError {
  const [, line, cause] = /^(\d+):\d+: (.*?)\.?$/s.exec(error.message) ?? [];
  return new InputError(`The XML is damaged or incomplete at line ${line}: ${cause}.`);
}

/**
 * Visits a well-formed document in order, and builds no tree. Comments, processing instructions
 * and the document type go to `fields`, so that no format can overlook them.
 */
export function walkXml(source: SourceText, fields: Fields, visitor: XmlVisitor): void {
  const { text } = source;
  const first = text.search(NOT_SPACE);
  if (first < 0) throw new InputError('The file is empty.');
  const parser = new SaxesParser();
  const escapings = xmlEscapings(parser.ENTITIES);
  let current: XmlElement | undefined;
  let depth = 0;
  let done = /^\s*<\?xml\s[^>]*>/.exec(text)?.[0].length ?? 0;

  /** Hands on the text before the markup that has just ended, and returns where that began. */
  function reachMarkup(): number {
    const start = text.indexOf('<', done);
    if (current && start > done) {
      NOT_SPACE.lastIndex = done;
      NOT_SPACE.test(text);
      if (NOT_SPACE.lastIndex <= start || visitor.wantsSpace?.(current)) {
        visitor.text?.(source.piece(done, start, escapings.text), current);
      }
    }
    done = first + parser.position;
    return start;
  }

  parser.on('opentag', ({ name, attributes }) => {
    const start = reachMarkup();
    const colon = name.indexOf(':') + 1;
    checkDepth(++depth);
    current = {
      name: name.slice(colon),
      prefix: name.slice(0, colon),
      attributes,
      parent: current,
      start,
      end: done,
      source,
      escaping: escapings.attribute,
    };
    visitor.open?.(current);
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    if (!isSelfClosing) reachMarkup();
    visitor.close?.(current!, done);
    current = current!.parent;
    depth--;
  });
  parser.on('cdata', () => {
    const start = reachMarkup() + CDATA_START.length;
    visitor.text?.(source.piece(start, done - ']]>'.length, CDATA), current!);
  });
  parser.on('comment', () => {
    const start = reachMarkup() + '<!--'.length;
    const end = text.indexOf('--', start);
    done = end + '-->'.length;
    const settle = (edited: string) => edited.replace(/-(?=-|$)/g, '‐');
    fields.hide('Comment', [source.piece(start, end, COMMENT)], { settle });
  });
  parser.on('processinginstruction', ({ target }) => {
    const start = reachMarkup() + '<?'.length + target.length;
    fields.hide('Processing instruction', [source.piece(start, done - '?>'.length, COMMENT)]);
  });
  parser.on('doctype', () => {
    const start = reachMarkup();
    const entities = readDoctype(source, { start, end: done }, fields);
    for (const [name, value] of entities) parser.ENTITIES[name] = value;
  });
  parser.on('error', (error) => {
    throw malformed(error);
  });
  parser.write(text.slice(first)).close();
}
