import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import contentDisposition from 'content-disposition';
import send from 'send';
import { packagePath } from '@/lib/system/package-root';

export interface FileReply {
  file: string;
  type: string;
  /** Set to have the browser save the file under this name. */
  downloadAs?: string;
}

/** Sends a stored file, or the range of it that is asked for. */
export function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  { file, type, downloadAs }: FileReply,
): void {
  response.setHeader('Content-Type', type);
  if (downloadAs) response.setHeader('Content-Disposition', contentDisposition(downloadAs));
  const options = { root: path.dirname(file), cacheControl: false };
  send(request, encodeURIComponent(path.basename(file)), options).pipe(response);
}

/** Text for the browser to save under a name. */
export function attachment(body: BodyInit, type: string, fileName: string): Response {
  return new Response(body, {
    headers: { 'Content-Type': type, 'Content-Disposition': contentDisposition(fileName) },
  });
}

/** JSON that another process has written. */
export function jsonResponse(json: Uint8Array | string): Response {
  return new Response(Buffer.from(json), { headers: { 'Content-Type': 'application/json' } });
}

/** Sends the built pages. They hold no data, so anyone may have them. */
export function sendPage(request: IncomingMessage, response: ServerResponse): void {
  const pathname = (request.url ?? '/').split('?')[0]!;
  const root = packagePath('out');
  const hashed = pathname.startsWith('/_next/static/');
  send(request, pathname, { root, ...(hashed && { maxAge: '1y', immutable: true }) })
    .on('error', ({ status = 500 }: { status?: number }) => {
      response.statusCode = status;
      if (status !== 404) response.end();
      else send(request, '/404.html', { root, etag: false, lastModified: false }).pipe(response);
    })
    .pipe(response);
}
