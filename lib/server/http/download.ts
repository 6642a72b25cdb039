import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import { logError } from '../log';

/** The reader went away, or lost the right to the rest. */
const BROKEN_OFF = ['ERR_STREAM_PREMATURE_CLOSE', 'ABORT_ERR', 'ECONNRESET', 'EPIPE'];

/** Streams a download. Hono's adapter would print a stack trace for each one that breaks off. */
export async function sendDownload(response: ServerResponse, download: Response): Promise<void> {
  const { status, headers, body } = download;
  response.writeHead(status, Object.fromEntries(headers));
  if (!body || response.req.method === 'HEAD') {
    response.end();
    return body?.cancel();
  }
  try {
    await pipeline(Readable.fromWeb(body as ReadableStream), response);
  } catch (error) {
    if (!BROKEN_OFF.includes((error as NodeJS.ErrnoException).code ?? ''))
      logError('A download failed', error);
  }
}
