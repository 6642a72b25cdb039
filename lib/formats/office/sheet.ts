import { fieldOf } from '../patch/fields';
import type { Cell } from '../tables/table';
import { attributesOf, type XmlElement } from '../xml/walk';
import { dateText } from './dates';
import { Details } from './details';
import type { OfficePackage, PackagePart } from './package';
import * as strings from './strings';
import type { RichText } from './strings';

export interface Workbook {
  office: OfficePackage;
  shared: readonly RichText[];
  dateStyles: readonly boolean[];
  from1904: boolean;
}

export interface Sheet {
  rows: Cell[][];
  /** Writes the edited cells, and returns the shared strings that the others still use. */
  finish(): RichText[];
}

/** An `f` element, and the offset after its end. */
type Formula = XmlElement & { close?: number };

interface OpenCell {
  element: XmlElement;
  value: string;
  inline?: RichText;
  formula?: Formula;
}

interface ReadCell extends Pick<OpenCell, 'element' | 'formula'> {
  end: number;
  rich: RichText;
  render(prefix: string): string | undefined;
}

function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? '')?.[0];
  return letters
    ? [...letters].reduce((sum, each) => sum * 26 + each.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function richTextOf({ element, value, inline }: OpenCell, book: Workbook): RichText | undefined {
  const { t: type = 'n', s: style = '0' } = element.attributes;
  if (inline || !value || type === 'b' || type === 'e') return inline;
  if (type === 's') return book.shared[Number(value)];
  const isDate = type === 'n' && book.dateStyles[Number(style)];
  return strings.plainRichText(isDate ? dateText(value, book.from1904) : value, element.prefix);
}

/** The cell becomes a string of its own: never a formula, and shared with no other cell. */
function rewrite({ element, end }: ReadCell, xml: string): void {
  const { source, prefix, start } = element;
  const kept = attributesOf(element)
    .filter(({ name }) => name === 'r' || name === 's')
    .map(({ range }) => source.text.slice(range.start, range.end));
  const opening = `<${prefix}c${kept.join('')} t="inlineStr">`;
  source.patch(start, end, `${opening}<${prefix}is>${xml}</${prefix}is></${prefix}c>`);
}

function finish(cells: readonly ReadCell[], formulas: readonly Formula[]): RichText[] {
  const lostFormulas = new Set<string | undefined>();
  const untouched = cells.filter((cell) => {
    const xml = cell.render(cell.element.prefix);
    if (xml !== undefined) rewrite(cell, xml);
    if (xml !== undefined && cell.formula?.attributes.ref)
      lostFormulas.add(cell.formula.attributes.si);
    return xml === undefined;
  });
  // Cells that borrowed the formula of an edited cell keep their values.
  for (const formula of formulas) {
    const { si } = formula.attributes;
    if (si && lostFormulas.has(si)) formula.source.patch(formula.start, formula.close!, '');
  }
  return untouched.map(({ rich }) => rich);
}

export function readSheet(book: Workbook, part: PackagePart): Sheet {
  const { office } = book;
  const details = new Details(office, part);
  const rows: Cell[][] = [];
  const cells: ReadCell[] = [];
  const formulas: Formula[] = [];
  let row = -1;
  let column = -1;
  let open: OpenCell | undefined;

  function closeCell(cell: OpenCell, end: number): void {
    const rich = richTextOf(cell, book);
    if (!rich) return;
    const { pieces, render } = strings.copyOf(rich);
    const field = fieldOf('', pieces);
    cells.push({ element: cell.element, formula: cell.formula, end, rich, render });
    if (field.text.trim()) rows.at(-1)!.push({ row, column, field });
    if (cell.inline) office.fields.hide('Phonetic guide', rich.guides);
  }

  office.walk(part, {
    open(element) {
      const { name, attributes } = element;
      if (name === 'row') {
        row = Number(attributes.r ?? row + 2) - 1;
        column = -1;
        rows.push([]);
      } else if (name === 'c' && element.parent?.name === 'row') {
        column = columnOf(attributes.r) ?? column + 1;
        open = { element, value: '' };
      } else if (open && name === 'is') {
        open.inline = strings.openRichText(element);
      } else if (open && name === 'f') {
        formulas.push((open.formula = { ...element }));
      } else if (!open) {
        details.open(element);
      }
    },
    close(element, end) {
      if (open?.inline && element.name === 'is') strings.closeRichText(open.inline, end);
      if (open?.formula && element.name === 'f') open.formula.close = end;
      if (element !== open?.element) return;
      closeCell(open, end);
      open = undefined;
    },
    text(piece, element) {
      if (open && element.name === 'v') open.value += piece.text;
      else if (open?.inline && element.name === 't')
        strings.addToRichText(open.inline, piece, element);
      else details.text(piece, element);
    },
    wantsSpace: ({ name }) => name === 't',
  });
  return { rows, finish: () => finish(cells, formulas) };
}
