import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import contentDisposition from 'content-disposition';
import send from 'send';
import { packagePath } from '@/lib/system/package-root';
import type { FileReply } from './replies';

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
