import type { Field, Fields } from '../patch/fields';
import { categoryUnder } from './headings';

/** A cell that is not empty. Rows and columns count from 0. */
export interface Cell {
  row: number;
  column: number;
  field: Field;
}

/** A title and a few lines about the table may stand above its header. */
const MAX_ROWS_ABOVE_HEADER = 20;

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/** The header is the first row that is more than half as full as the fullest. */
function headerOf(rows: readonly Cell[][]): Cell[] {
  const top = rows.slice(0, MAX_ROWS_ABOVE_HEADER);
  const widest = Math.max(...top.map(({ length }) => length));
  return top.find(({ length }) => length > widest / 2) ?? [];
}

/** Adds the cells row by row, each on the tier of its column. */
export function addTable(fields: Fields, rows: readonly Cell[][], sheet?: string): void {
  const header = headerOf(rows.filter(({ length }) => length > 0));
  const headerRow = header[0]?.row ?? 0;
  const columns = new Map(
    header.map(({ column, field }) => {
      return [column, { heading: field.text.trim(), categoryOf: categoryUnder(field.text) }];
    }),
  );
  for (const { row, column, field } of rows.flat()) {
    const known = row > headerRow ? columns.get(column) : undefined;
    const name =
      row > headerRow ? (known?.heading ?? `Column ${columnLetters(column)}`) : 'Heading';
    field.tier = sheet ? `${sheet}: ${name}` : name;
    field.holds = known?.categoryOf(field.text.trim());
    fields.add(field);
  }
}
