import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { strToU8, zipSync } from 'fflate';
import { zip } from '@/lib/formats/office/zip';
import { type Rows, xlsxParts } from '@/lib/formats/tables/write';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument';
export const WORD_NAMESPACES = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${RELATIONSHIPS}" xmlns:mc="${SCHEMAS}/markup-compatibility/2006" xmlns:wp="${SCHEMAS}/drawingml/2006/wordprocessingDrawing" xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape" xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office"`;
export const SHEET_NAMESPACES = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATIONSHIPS}"`;

/** A part that the main part links to. One without content is a link to the outside. */
export type Linked = [type: string, target: string, content?: string];

function relationships(links: Linked[]) {
  const list = links.map(([type, target, content], at) => {
    const mode = content === undefined ? ' TargetMode="External"' : '';
    return `<Relationship Id="r${at}" Type="${RELATIONSHIPS}/${type}" Target="${target}"${mode}/>`;
  });
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join('')}</Relationships>`;
}

function pack(
  kind: string,
  folder: string,
  main: [string, string, string],
  links: Linked[],
  atRoot: Linked[],
) {
  const [file, mainType, xml] = main;
  const inside = links.filter(([, , content]) => content !== undefined);
  const types = [
    [`${mainType}.main`, file],
    ...inside.filter(([, target]) => target.endsWith('.xml')),
  ].map(
    ([type, target]) =>
      `<Override PartName="/${folder}/${target}" ContentType="${TYPE}.${kind}.${type}+xml"/>`,
  );
  const defaults = Object.entries({
    rels: 'application/vnd.openxmlformats-package.relationships+xml',
    xml: 'application/xml',
    png: 'image/png',
    bin: 'application/octet-stream',
  }).map(([extension, type]) => `<Default Extension="${extension}" ContentType="${type}"/>`);
  const parts = [
    [
      '[Content_Types].xml',
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">${defaults.join('')}${types.join('')}</Types>`,
    ],
    ['_rels/.rels', relationships([['officeDocument', `${folder}/${file}`, ''], ...atRoot])],
    [`${folder}/${file}`, xml],
    [`${folder}/_rels/${file}.rels`, relationships(links)],
    ...inside.map(([, target, content]) => [`${folder}/${target}`, content]),
    ...atRoot.map(([, target, content]) => [target, content]),
  ];
  return zipSync(Object.fromEntries(parts.map(([name, text]) => [name, strToU8(text!)])));
}

export const run = (text: string, format = '') =>
  `<w:r>${format && `<w:rPr>${format}</w:rPr>`}<w:t xml:space="preserve">${text}</w:t></w:r>`;
export const paragraph = (...content: string[]) => `<w:p>${content.join('')}</w:p>`;

/** The links get the ids `r0`, `r1` and so on. */
export function docx(body: string, links: Linked[] = [], atRoot: Linked[] = []) {
  const xml = `<w:document ${WORD_NAMESPACES}><w:body>${body}</w:body></w:document>`;
  return pack('wordprocessingml', 'word', ['document.xml', 'document', xml], links, atRoot);
}

export function xlsx(sheets: Record<string, string>, links: Linked[] = [], more = '') {
  const list = Object.keys(sheets).map(
    (name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`,
  );
  const xml = `<workbook ${SHEET_NAMESPACES}><sheets>${list.join('')}</sheets>${more}</workbook>`;
  const parts = Object.values(sheets).map((body, at): Linked => [
    'worksheet',
    `worksheets/sheet${at + 1}.xml`,
    `<worksheet ${SHEET_NAMESPACES}>${body}</worksheet>`,
  ]);
  return pack('spreadsheetml', 'xl', ['workbook.xml', 'sheet', xml], [...parts, ...links], []);
}

/** What LibreOffice reads in the files. A file that it cannot open makes this throw. */
export function convertWithLibreOffice(files: string[], to: 'txt' | 'csv' | 'fodt' | 'fods') {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-office-'));
  const filter = { txt: ':Text (encoded):UTF8', csv: ':Text - txt - csv (StarCalc):44,34,76' };
  try {
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, 'profile'))}`;
    const target = to + (filter[to as keyof typeof filter] ?? '');
    spawnSync('soffice', [
      profile,
      '--headless',
      '--convert-to',
      target,
      '--outdir',
      folder,
      ...files,
    ]);
    return files.map((file) =>
      fs.readFileSync(path.join(folder, `${path.parse(file).name}.${to}`), 'utf8'),
    );
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** A copy of a zip file in whose directory one part has a wrong CRC-32. */
export function withWrongChecksum(file: Uint8Array, part: string) {
  const copy = Buffer.from(file);
  copy[copy.lastIndexOf(part) - 30]! ^= 1;
  return copy;
}

/** The workbook that Sotto would stream for these rows, in one piece. */
export function xlsxFile(rows: Rows): Uint8Array {
  return zip(
    Object.entries(xlsxParts(rows)).map(([name, pieces]) => ({
      name,
      bytes: strToU8([...pieces].join('')),
    })),
  );
}
