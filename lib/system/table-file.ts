// Writes a table as it is made, for one that is too large to hold as a single text.
import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { csvPieces, type Rows, xlsxParts } from '@/lib/formats/tables/write';

export type TableFormat = 'csv' | 'xlsx';

/** The mode of a file that holds originals. */
export const OWNER_ONLY = 0o600;
const CHUNK_CHARACTERS = 2 ** 16;

function* chunksOf(pieces: Iterable<string>): Generator<Buffer> {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < CHUNK_CHARACTERS) continue;
    yield Buffer.from(text);
    text = '';
  }
  yield Buffer.from(text);
}

function workbookOf(rows: Rows): Readable {
  const zip = new ZipFile();
  const workbook = zip.outputStream as Readable;
  for (const [name, pieces] of Object.entries(xlsxParts(rows))) {
    const part = Readable.from(chunksOf(pieces)).on('error', (error) => workbook.destroy(error));
    zip.addReadStream(part, name, { mtime: new Date(1980, 0, 1), forceDosTimestamp: true });
  }
  zip.end();
  return workbook;
}

export function writePieces(file: string, pieces: Iterable<string>, mode?: number): Promise<void> {
  return pipeline(chunksOf(pieces), createWriteStream(file, { mode }));
}

export function writeTable(
  file: string,
  format: TableFormat,
  rows: Rows,
  mode?: number,
): Promise<void> {
  if (format === 'csv') return writePieces(file, csvPieces(rows), mode);
  return pipeline(workbookOf(rows), createWriteStream(file, { mode }));
}
