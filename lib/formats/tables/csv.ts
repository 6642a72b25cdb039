import { defineFormat, textParser } from '../patch/define';
import { DOUBLED_QUOTES } from '../patch/escaping';
import { fieldOf, Fields, type Field } from '../patch/fields';
import type { SourceText } from '../patch/source-text';
import { delimiterOf, FORMULA_START, quoted, rowsOf, type RawCell } from './delimited';
import { addTable, type Cell } from './table';

function fieldFor(source: SourceText, cell: RawCell, delimiter: string): Field {
  const piece = source.piece(cell.start, cell.end, cell.quoted ? DOUBLED_QUOTES : undefined);
  // A cell that began like a formula, as with a dash, may stay so. One that an edit makes begin so
  // gets an apostrophe.
  let mayStay = FORMULA_START.test(piece.text);
  const field = fieldOf('', [piece], {
    clean(replacement) {
      mayStay &&= !FORMULA_START.test(replacement);
      return replacement;
    },
    settle: (edited) => (FORMULA_START.test(edited) && !mayStay ? `'${edited}` : edited),
  });
  if (cell.quoted) return field;
  field.rewrite = (edited) => {
    const needsQuotes = edited.includes(delimiter) || /["\n]/.test(edited);
    source.patch(cell.start, cell.end, needsQuotes ? quoted(edited) : edited);
  };
  return field;
}

export function csvRows(source: SourceText, delimiter = delimiterOf(source.text)): Cell[][] {
  return Array.from(rowsOf(source.text, delimiter), (cells, row) =>
    cells
      .map((cell, column) => ({ row, column, field: fieldFor(source, cell, delimiter) }))
      .filter(({ field }) => field.text.trim()),
  );
}

export const format = defineFormat(
  'csv',
  textParser((source) => {
    const fields = new Fields();
    addTable(fields, csvRows(source));
    return { fields };
  }),
);
