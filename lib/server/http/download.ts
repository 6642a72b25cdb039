import type { ServerResponse } from 'node:http';
import { finished, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import { logError } from '../runtime/log';

/** The error codes for a client that went away, or lost access in the middle of a download. */
const BROKEN_OFF = ['ERR_STREAM_PREMATURE_CLOSE', 'ABORT_ERR', 'ECONNRESET', 'EPIPE'];

/** In place of `Readable.toWeb`, which in Node 20 can end the process when its reader cancels. */
export function webStreamOf(source: Readable): ReadableStream<Uint8Array> {
  const chunks = source[Symbol.asyncIterator]();
  return new ReadableStream({
    // Passes an error on at once, even to a reader that has stopped pulling.
    start: (controller) => void finished(source, (error) => error && controller.error(error)),
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value as Uint8Array);
    },
    cancel: () => void source.destroy(),
  });
}

/** Streams a download. Hono's adapter would print a stack trace for each one that breaks off. */
export async function sendDownload(response: ServerResponse, download: Response): Promise<void> {
  const { status, headers, body } = download;
  response.writeHead(status, Object.fromEntries(headers));
  if (!body || response.req.method === 'HEAD') {
    response.end();
    return body?.cancel();
  }
  try {
    await pipeline(Readable.fromWeb(body as NodeWebStream), response);
  } catch (error) {
    if (!BROKEN_OFF.includes((error as NodeJS.ErrnoException).code ?? ''))
      logError('A download failed', error);
  }
}
