import { aboutFile, InputError } from '@/lib/model/errors';
import type { ListedName } from '@/lib/model/mention';
import { fold } from '@/lib/text/words';
import { extensionOf } from '.';
import { decodeText } from './encoding';
import type { ReadOptions } from './format';
import { checkSize } from './limits';
import { linesOf } from './patch/lines';
import { refuseDisguised, startsWith } from './refusals';
import { DELIMITERS } from './tables/delimited';
import { readCsv, readSheets, type TableRow } from './tables/read';

const COLUMNS = ['name', 'category', 'replacement'] as const;
const DEFAULT_CATEGORY = 'person';
const CATEGORY_SPELLINGS = new Map([
  ['organization', 'organisation'],
  ['org', 'organisation'],
  ['location', 'place'],
  ['loc', 'place'],
  ['per', 'person'],
  ['name', 'person'],
]);
const NO_HEADER =
  'The table has several columns, but none is headed “name”. Add a row of headings: name, category, replacement.';

const tidy = (text = ''): string =>
  text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
const headingOf = (cell: string): string => fold(tidy(cell)).replace(/^names$/, 'name');

function knownHeadings({ cells }: TableRow): number {
  const headings = cells.map(headingOf);
  return headings.includes('name') ? COLUMNS.filter((each) => headings.includes(each)).length : 0;
}

/** The first row with the most headings, since a title above the header may say “Names” too. */
function headerOf(rows: readonly TableRow[]): TableRow | undefined {
  const most = rows.reduce((count, row) => Math.max(count, knownHeadings(row)), 0);
  const candidates = most > 0 ? rows.filter((row) => knownHeadings(row) === most) : [];
  return candidates.find(({ cells }) => cells.length > 1) ?? candidates[0];
}

function namesIn(rows: readonly TableRow[]): ListedName[] {
  const header = headerOf(rows);
  if (!header) {
    const filled = rows.map(({ cells }) => cells.filter(Boolean));
    if (filled.some(({ length }) => length > 1)) throw new InputError(NO_HEADER);
    return filled.map(([name]) => ({ name: tidy(name), category: DEFAULT_CATEGORY }));
  }
  const columns = COLUMNS.map((column) => header.cells.map(headingOf).indexOf(column));
  return rows.slice(rows.indexOf(header) + 1).flatMap(({ number, cells }) => {
    const [name, written, replacement] = columns.map((column) => tidy(cells[column]));
    if (cells.length > header.cells.length && header.cells.length === 1) {
      throw new InputError(
        `Row ${number} has more cells than the header. Put a name with a comma in quotes.`,
      );
    }
    if (!name && (written || replacement)) throw new InputError(`Row ${number} has no name.`);
    if (!name || knownHeadings({ number, cells }) > 1) return [];
    const category = CATEGORY_SPELLINGS.get(fold(written!)) ?? (fold(written!) || DEFAULT_CATEGORY);
    return replacement ? { name, category, replacement } : { name, category };
  });
}

/** The delimiter under which the file has a header of several known columns, if there is one. */
function delimiterOfHeader(text: string): string | undefined {
  const lines = linesOf(text).map((line) => line.text.replaceAll('"', ''));
  return DELIMITERS.find((delimiter) =>
    lines.some((line) => knownHeadings({ number: 0, cells: line.split(delimiter) }) > 1),
  );
}

function readList(fileName: string, bytes: Uint8Array, options?: ReadOptions): ListedName[] {
  checkSize(bytes.length);
  refuseDisguised(bytes);
  if (startsWith(bytes, 'PK\x03\x04')) {
    const sheets = readSheets(bytes);
    const headed = sheets.filter(headerOf);
    return (headed.length > 0 ? headed : sheets).flatMap(namesIn);
  }
  const { text } = decodeText(bytes, options);
  const delimiter = delimiterOfHeader(text);
  if (delimiter || ['.csv', '.tsv'].includes(extensionOf(fileName))) {
    return namesIn(readCsv(bytes, options, delimiter));
  }
  const names = linesOf(text).map((line) => tidy(line.text));
  return names.filter(Boolean).map((name) => ({ name, category: DEFAULT_CATEGORY }));
}

/** Reads a name a line, or a CSV or XLSX table with `name`, `category` and `replacement`. */
export function readNameList(
  fileName: string,
  bytes: Uint8Array,
  options?: ReadOptions,
): Promise<ListedName[]> {
  return aboutFile(fileName, () => readList(fileName, bytes, options));
}
