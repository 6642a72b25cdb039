import fs from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { logError } from '../runtime/log';
import type { Storage } from '../storage/storage';
import { webStreamOf } from './download';
import { attachment } from './replies';

export interface Download {
  stream: Readable;
  size: number;
}

export function downloadResponse({ stream, size }: Download, type: string, name: string): Response {
  const response = attachment(webStreamOf(stream), type, name);
  response.headers.set('Content-Length', String(size));
  return response;
}

/** Makes a download in a work folder, which is removed when the download ends or breaks off. */
export async function madeInWorkFolder(
  storage: Storage,
  make: (folder: string) => Promise<Download>,
): Promise<Download> {
  const folder = await storage.makeWorkFolder();
  const remove = (): Promise<void> =>
    fs
      .rm(folder, { recursive: true, force: true })
      .catch((error: unknown) => logError('Working files could not be removed', error));
  try {
    const download = await make(folder);
    download.stream.on('close', () => void remove());
    return download;
  } catch (error) {
    await remove();
    throw error;
  }
}
