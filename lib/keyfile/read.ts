// Reads a table of changes: Sotto's own keyfile, or one that a team kept in a spreadsheet.
import type { ReadOptions } from '@/lib/formats/format';
import { checkSize } from '@/lib/formats/limits';
import { refuseDisguised, startsWith } from '@/lib/formats/refusals';
import { readCsv, readSheets, type TableRow } from '@/lib/formats/tables/read';
import { aboutFile, InputError } from '@/lib/model/errors';
import { foldedWords } from '@/lib/text/words';

const HEADINGS = {
  document: /^(?:document|interview|file|file name|transcript)$/,
  time: /^(?:time|time ?stamp)$/,
  speaker: /^speaker$/,
  tier: /^tier$/,
  category: /^(?:category|type of sensitive info\w*)$/,
  kind: /^(?:kind of edit|type pseud\w*)$/,
  original: /^(?:original|name)$/,
  replacement: /^(?:replacement|pseudonym)$/,
  before: /^sentence before$/,
  after: /^(?:sentence after|pseudonymi[sz]ed)$/,
};
type Column = keyof typeof HEADINGS;

/** A column that the table lacks is `undefined`, which an empty cell is not. */
export type ChangeRow = Partial<Record<Column, string>> & { number: number };

const NO_HEADINGS =
  'No row has the headings of a keyfile. It needs a column “original”, or a column “Pseudonymized” with changes such as {Mary: sensitive data replaced}.';
/** What Sotto puts before a cell that a spreadsheet would run. */
const GUARD = /^'(?=[=+\-@])/;

function columnsOf({ cells }: TableRow): [Column, number][] {
  const headings = cells.map((cell) => foldedWords(cell).join(' '));
  return (Object.keys(HEADINGS) as Column[])
    .map((column): [Column, number] => [
      column,
      headings.findIndex((each) => HEADINGS[column].test(each)),
    ])
    .filter(([, at]) => at >= 0);
}

function isHeader(row: TableRow): boolean {
  const columns = columnsOf(row).map(([column]) => column);
  return columns.length > 1 && (columns.includes('original') || columns.includes('after'));
}

function rowsIn(sheet: readonly TableRow[]): ChangeRow[] {
  const at = sheet.findIndex(isHeader);
  const columns = columnsOf(sheet[at]!);
  return sheet
    .slice(at + 1)
    .filter((row) => !isHeader(row) && row.cells.some(Boolean))
    .map(({ number, cells }) => ({
      number,
      ...Object.fromEntries(
        columns.map(([column, index]) => [column, (cells[index] ?? '').replace(GUARD, '')]),
      ),
    }));
}

export function readChangeRows(
  fileName: string,
  bytes: Uint8Array,
  options?: ReadOptions,
): Promise<ChangeRow[]> {
  return aboutFile(fileName, () => {
    checkSize(bytes.length);
    refuseDisguised(bytes);
    const sheets = startsWith(bytes, 'PK\x03\x04') ? readSheets(bytes) : [readCsv(bytes, options)];
    const headed = sheets.filter((sheet) => sheet.some(isHeader));
    if (headed.length === 0) throw new InputError(NO_HEADINGS);
    return headed.flatMap(rowsIn);
  });
}
