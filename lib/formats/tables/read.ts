import { decodeText } from '../encoding';
import type { ReadOptions } from '../format';
import { OfficePackage } from '../office/package';
import { readWorkbook } from '../office/xlsx';
import { SourceText } from '../patch/source-text';
import { csvRows } from './csv';
import type { Cell } from './table';

export interface TableRow {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  /** Trimmed. An empty cell is an empty string. */
  cells: string[];
}

function plainRows(rows: readonly Cell[][]): TableRow[] {
  return rows
    .filter(({ length }) => length > 0)
    .map((row) => {
      const cells: string[] = [];
      for (const { column, field } of row) cells[column] = field.text.trim();
      return { number: row[0]!.row + 1, cells: Array.from(cells, (cell) => cell ?? '') };
    });
}

/** The rows of a CSV file that are not empty. */
export function readCsv(bytes: Uint8Array, options?: ReadOptions, delimiter?: string): TableRow[] {
  return plainRows(csvRows(new SourceText(decodeText(bytes, options).text), delimiter));
}

/** The rows of each sheet of an XLSX file that are not empty. */
export function readSheets(bytes: Uint8Array): TableRow[][] {
  return readWorkbook(new OfficePackage(bytes)).sheets.map(({ rows }) => plainRows(rows));
}
