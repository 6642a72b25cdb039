import { createWriteStream } from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import type { NamedDocument } from './document';
import { partOf, eachWithProgress } from './progress';
import { Reports } from './reports';
import { documentFiles, type TextFile, type TextOptions } from './text-files';
import { type RenderControl, renderTracks } from './track-files';

const RENDER_SHARE = 0.95;

interface ArchiveOptions extends TextOptions, RenderControl {
  /** Called and awaited before each document is written. */
  prepare(document: NamedDocument): Promise<void>;
}

/** With `addBuffer`, the zip would keep every file in memory until its end. */
function addText(zip: ZipFile, file: TextFile): void {
  const unwritten = [file.bytes];
  const options = { size: file.bytes.length };
  zip.addReadStreamLazy(file.name, options, (give) =>
    give(null, Readable.from(unwritten.splice(0))),
  );
}

/**
 * Writes an export's zip: a folder for each document, the agreement report and the list of changes.
 * The rendered recordings lie beside `output` until its folder is removed. Gives the writers' notices.
 */
export async function renderArchive(
  documents: Iterable<NamedDocument>,
  output: string,
  options: ArchiveOptions,
): Promise<string[]> {
  const zip = new ZipFile();
  const notices: string[] = [];
  async function fill(): Promise<void> {
    const reports = new Reports();
    for await (const [document, step] of eachWithProgress(
      documents,
      partOf(options, 0, RENDER_SHARE),
    )) {
      step.onProgress(0, `Writing ${document.fileName}`);
      await options.prepare(document);
      for (const file of await documentFiles(document, options)) {
        addText(zip, file);
        notices.push(...(file.notices ?? []).map((notice) => `${document.fileName}: ${notice}`));
      }
      for (const track of await renderTracks(document, path.dirname(output), step)) {
        zip.addFile(track.file, track.name, { compress: false });
        notices.push(...track.notices);
      }
      reports.add(document);
      // The disk may be full.
      if (file.errored) throw file.errored;
    }
    options.onProgress(RENDER_SHARE, 'Packing');
    for (const file of reports.files()) addText(zip, file);
    zip.end();
  }

  const file = createWriteStream(output, { flush: true });
  const fail = (error: Error): void => void file.destroy(error);
  zip.on('error', fail);
  const writing = pipeline(zip.outputStream, file, { signal: options.signal });
  const filling = fill();
  filling.catch(fail);
  await Promise.allSettled([filling, writing]);
  await filling;
  await writing;
  return notices;
}
