import { createWriteStream } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import type { NamedDocument } from './document';
import { documentFiles, reportFiles, type TextOptions } from './text-files';
import { partOf, type RenderControl, renderTracks } from './track-files';

const RENDER_SHARE = 0.95;

/**
 * Writes an export's zip: a folder for each document, the agreement report and the list of changes.
 * The rendered recordings lie beside `output` until its folder is removed. Gives the writers' notices.
 */
export async function renderArchive(
  documents: readonly NamedDocument[],
  output: string,
  options: TextOptions & RenderControl,
): Promise<string[]> {
  const { signal, onProgress } = options;
  const zip = new ZipFile();
  const notices: string[] = [];
  for (const document of documents) {
    signal.throwIfAborted();
    onProgress(0, `Writing ${document.fileName}`);
    for (const file of await documentFiles(document, options)) {
      zip.addBuffer(Buffer.from(file.bytes), file.name);
      notices.push(...(file.notices ?? []).map((notice) => `${document.fileName}: ${notice}`));
    }
  }
  const tracks = await renderTracks(
    documents,
    path.dirname(output),
    partOf(options, 0, RENDER_SHARE),
  );

  onProgress(RENDER_SHARE, 'Packing');
  const file = createWriteStream(output, { flush: true });
  zip.on('error', (error: Error) => file.destroy(error));
  for (const track of tracks) zip.addFile(track.file, track.name, { compress: false });
  for (const { name, bytes } of reportFiles(documents)) zip.addBuffer(Buffer.from(bytes), name);
  zip.end();
  await pipeline(zip.outputStream, file, { signal });
  return [...notices, ...tracks.flatMap((track) => track.notices)];
}
