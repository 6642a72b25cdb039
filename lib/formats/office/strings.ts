import type { Range } from '@/lib/model/range';
import { SourceText, type Piece } from '../patch/source-text';
import { escapeText, xmlEscapings } from '../xml/escaping';
import type { XmlElement } from '../xml/walk';
import type { OfficePackage, PackagePart } from './package';
import { cellRun } from './runs';

/** The inside of an `si` or `is` element: text, perhaps in runs with a format each. */
export interface RichText extends Range {
  source: SourceText;
  prefix: string;
  pieces: Piece[];
  /** Its phonetic guides, which spell the text out once more. */
  guides: Piece[];
}

const GUIDE = /<(\w+:)?rPh\b.*?<\/(\w+:)?rPh>/gs;
const TEXT = xmlEscapings(Object.create(null) as Record<string, string>).text;

export function openRichText({ source, prefix, end }: XmlElement): RichText {
  return { source, prefix, start: end, end, pieces: [], guides: [] };
}

export function addToRichText(rich: RichText, piece: Piece, { parent }: XmlElement): void {
  (parent?.name === 'rPh' ? rich.guides : rich.pieces).push(cellRun(piece));
}

export function closeRichText(rich: RichText, end: number): void {
  rich.end = Math.max(rich.start, rich.source.text.lastIndexOf('<', end - 1));
}

export function plainRichText(text: string, prefix: string): RichText {
  const opening = `<${prefix}t>`;
  const source = new SourceText(`${opening}${escapeText(text)}</${prefix}t>`);
  const piece = source.piece(opening.length, source.text.lastIndexOf('<'), TEXT);
  return {
    source,
    prefix,
    start: 0,
    end: source.text.length,
    pieces: [cellRun(piece)],
    guides: [],
  };
}

/** A copy that can be edited for one cell, though many cells share the original. */
export function copyOf({ source, start, end, pieces, prefix }: RichText): {
  pieces: Piece[];
  /** The edited copy as XML with this prefix, or nothing if it was not edited. */
  render(prefix: string): string | undefined;
} {
  const copy = new SourceText(source.text.slice(start, end));
  return {
    pieces: pieces.map((piece) => {
      return { ...piece, source: copy, start: piece.start - start, end: piece.end - start };
    }),
    render(wanted) {
      if (!copy.isPatched) return undefined;
      const xml = copy.render().replace(GUIDE, '');
      return wanted === prefix ? xml : xml.replace(/<(\/?)(?:\w+:)?(?=\w)/g, `<$1${wanted}`);
    },
  };
}

export function readSharedStrings(
  office: OfficePackage,
  part: PackagePart | undefined,
): RichText[] {
  const strings: RichText[] = [];
  if (!part) return strings;
  office.walk(part, {
    open: (element) => void (element.name === 'si' && strings.push(openRichText(element))),
    close: ({ name }, end) => void (name === 'si' && closeRichText(strings.at(-1)!, end)),
    text(piece, element) {
      if (element.name === 't' && strings.length > 0)
        addToRichText(strings.at(-1)!, piece, element);
      else office.fields.hide('Other text', [piece]);
    },
    wantsSpace: ({ name }) => name === 't',
  });
  return strings;
}
