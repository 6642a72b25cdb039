import { createWriteStream } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import busboy from 'busboy';
import { HttpError, invalid } from '../http/errors';
import { safeFileName } from '../http/file-name';

const MAX_FILES = 32;
const MAX_FIELDS = 8;
const MAX_FIELD_BYTES = 1024;

export interface UploadedFile {
  /** The name that it had on the user's machine. */
  fileName: string;
  path: string;
}

export interface ReceivedForm {
  files: UploadedFile[];
  fields: Map<string, string>;
}

export function tooLarge(maxBytes: number): HttpError {
  const most = (maxBytes / 2 ** 20).toLocaleString('en');
  return new HttpError(413, 'too-large', `This server takes uploads of at most ${most} MB.`);
}

function parserFor({ headers }: IncomingMessage): busboy.Busboy {
  try {
    const limits = { files: MAX_FILES, fields: MAX_FIELDS, fieldSize: MAX_FIELD_BYTES };
    return busboy({ headers, limits, defParamCharset: 'utf8' });
  } catch {
    throw invalid('Send the files as multipart/form-data.');
  }
}

/** Streams a multipart request's files into `folder`. */
export async function receiveUpload(
  request: IncomingMessage,
  folder: string,
  maxBytes = Infinity,
): Promise<ReceivedForm> {
  const upload: ReceivedForm = { files: [], fields: new Map() };
  const writes: Promise<void>[] = [];
  const parser = parserFor(request);
  const brokenOff = invalid('The upload broke off. Nothing was imported.');
  try {
    await new Promise<void>((resolve, reject) => {
      parser.on('field', (name, value) => upload.fields.set(name, value));
      parser.on('file', (_field, stream, { filename = '' }) => {
        const fileName = safeFileName(filename);
        const file = { fileName, path: path.join(folder, String(upload.files.length)) };
        upload.files.push(file);
        writes.push(pipeline(stream, createWriteStream(file.path, { flush: true })).catch(reject));
      });
      parser.on('filesLimit', () => {
        reject(new HttpError(413, 'too-large', `A document takes at most ${MAX_FILES} files.`));
      });
      parser.on('error', () => reject(brokenOff));
      parser.on('finish', () => void Promise.all(writes).then(() => resolve()));
      request.on('error', () => reject(brokenOff));
      // The bytes are counted here, since a request need not state its length.
      let received = 0;
      request.on('data', ({ length }: Buffer) => {
        if ((received += length) > maxBytes) reject(tooLarge(maxBytes));
      });
      request.pipe(parser);
    });
    return upload;
  } finally {
    request.unpipe(parser);
    parser.destroy();
    await Promise.all(writes);
  }
}
