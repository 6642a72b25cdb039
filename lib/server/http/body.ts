import type { IncomingMessage } from 'node:http';
import { HttpError, invalid } from './errors';

const MAX_BODY_MEBIBYTES = 8;

/** A request's whole body, in memory. */
export async function readBody(request: IncomingMessage): Promise<Buffer<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      size += (chunk as Buffer).length;
      if (size > MAX_BODY_MEBIBYTES * 2 ** 20) break;
      chunks.push(chunk as Buffer);
    }
  } catch {
    throw invalid('The request broke off.');
  }
  if (size <= MAX_BODY_MEBIBYTES * 2 ** 20) return Buffer.concat(chunks);
  const message = `The request is too large. The limit is ${MAX_BODY_MEBIBYTES} MiB.`;
  throw new HttpError(413, 'too-large', message);
}

/** Refuses invalid UTF-8: a name with a misread letter would no longer be found. */
function utf8In(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw invalid('The request’s body is not JSON in UTF-8.');
  }
}

export function jsonIn(body: Uint8Array): unknown {
  const text = utf8In(body);
  try {
    return text ? JSON.parse(text) : {};
  } catch {
    throw invalid('The request’s body is not JSON.');
  }
}
