import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import contentDisposition from 'content-disposition';
import type { ByteRange } from '../storage/file-store';
import type { Storage } from '../storage/storage';
import { notFound } from './errors';
import { sendFile } from './files';
import type { FileReply } from './replies';

/**
 * The byte range that is asked for. Only a single range is read: to several, the whole file is a
 * valid answer.
 */
function rangeIn({ headers }: IncomingMessage, size: number): ByteRange | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(headers.range ?? '') ?? [];
  if (!from && !to) return undefined;
  if (!from) return { start: Math.max(0, size - Number(to)), end: size - 1 };
  return { start: Number(from), end: Math.min(size - 1, Number(to || Infinity)) };
}

/** Sends a file or a range of it, from the disk or straight through from the bucket. */
export async function sendStoredFile(
  storage: Storage,
  request: IncomingMessage,
  response: ServerResponse,
  reply: FileReply,
): Promise<void> {
  const { file, type, downloadAs } = reply;
  if (storage.files.isLocal || !storage.holds(file)) return sendFile(request, response, reply);
  const size = await storage.files.sizeOf(file);
  if (size === undefined) throw notFound();
  const range = rangeIn(request, size);
  if (range && range.start > range.end)
    return void response.writeHead(416, { 'Content-Range': `bytes */${size}` }).end();
  const body = request.method === 'HEAD' ? undefined : await storage.files.open(file, range);
  response.writeHead(range ? 206 : 200, {
    'Accept-Ranges': 'bytes',
    'Content-Type': type,
    'Content-Length': range ? range.end - range.start + 1 : size,
    ...(range && { 'Content-Range': `bytes ${range.start}-${range.end}/${size}` }),
    ...(downloadAs && { 'Content-Disposition': contentDisposition(downloadAs) }),
  });
  // Errors are ignored: a player breaks off at every seek, and if the bucket does, the client sees
  // that the answer is short.
  if (body) pipeline(body, response).catch(() => {});
  else response.end();
}
