import { UTF_8 } from '../encoding/codecs';
import { escapeText } from '../xml/escaping';
import { FORMULA_START, quoted } from './delimited';
import { columnLetters } from './table';

export type Rows = Iterable<readonly string[]>;
type Cells = Iterable<readonly (string | number)[]>;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const SPREADSHEET = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const MAX_CELL_CHARACTERS = 32_767;

/** With a byte order mark, without which Excel takes it for a code page. */
export function* csvPieces(rows: Cells): Generator<string> {
  const cellOf = (text: string | number): string => {
    if (typeof text === 'number') return String(text);
    const inert = FORMULA_START.test(text) ? `'${text}` : text;
    return /[",;\t\r\n]/.test(inert) ? quoted(inert) : inert;
  };
  yield '\ufeff';
  for (const row of rows) yield `${row.map(cellOf).join(',')}\r\n`;
}

export function csvFile(rows: Cells): Uint8Array {
  return UTF_8.encode([...csvPieces(rows)].join(''));
}

function cellXml(text: string, reference: string): string {
  const spelled = text
    .slice(0, MAX_CELL_CHARACTERS)
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).padStart(4, '0')}_`,
    );
  return `<c r="${reference}" t="inlineStr"><is><t xml:space="preserve">${escapeText(spelled)}</t></is></c>`;
}

function relationship(type: string, target: string): string {
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="rId1" Type="${RELATIONSHIPS}/${type}" Target="${target}"/></Relationships>`;
}

function* sheetPieces(rows: Rows): Generator<string> {
  yield `${DECLARATION}<worksheet xmlns="${SPREADSHEET}"><sheetData>`;
  let number = 0;
  for (const cells of rows) {
    number++;
    const xml = cells.map((text, column) => cellXml(text, `${columnLetters(column)}${number}`));
    yield `<row r="${number}">${xml.join('')}</row>`;
  }
  yield '</sheetData></worksheet>';
}

/** The files in a workbook of one sheet in which every cell is text, each in pieces. */
export function xlsxParts(rows: Rows): Record<string, Iterable<string>> {
  const parts = {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      `<Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/>` +
      `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}-officedocument.spreadsheetml.sheet.main+xml"/>` +
      `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}-officedocument.spreadsheetml.worksheet+xml"/></Types>`,
    '_rels/.rels': relationship('officeDocument', 'xl/workbook.xml'),
    'xl/_rels/workbook.xml.rels': relationship('worksheet', 'worksheets/sheet1.xml'),
    'xl/workbook.xml': `<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}"><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  };
  return {
    ...Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, [DECLARATION, xml]])),
    'xl/worksheets/sheet1.xml': sheetPieces(rows),
  };
}
