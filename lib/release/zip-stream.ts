import { createReadStream } from 'node:fs';
import type { PassThrough, Readable } from 'node:stream';
import { ZipFile } from 'yazl';

export type FileToZip = { name: string } & ({ bytes: Uint8Array } | { file: string; size: number });

/** The most that an entry takes in the zip's directory, beside its name. */
const DIRECTORY_ENTRY_BYTES = 83;
/** For a directory of this size yazl counts a Zip64 ending, but writes one only if it is told to. */
const LARGE_DIRECTORY_BYTES = 0xffff;

/**
 * A zip of one folder that is made as it is read, of any size. Nothing is compressed, so its length
 * is known beforehand. Destroying the stream closes the file that is being read.
 */
export function zipStream(
  folder: string,
  entries: readonly FileToZip[],
  mtime: Date,
  open: (file: string) => Promise<Readable> = async (file) => createReadStream(file),
): Promise<{ stream: Readable; size: number }> {
  const zip = new ZipFile();
  const stream = zip.outputStream as PassThrough;
  const fail = (error: Error): void => void stream.destroy(error);
  let reading: Readable | undefined;
  zip.on('error', fail);
  stream.on('close', () => reading?.destroy());
  let directoryBytes = 0;
  for (const entry of entries) {
    const [name, options] = [`${folder}/${entry.name}`, { compress: false, mtime }];
    directoryBytes += DIRECTORY_ENTRY_BYTES + Buffer.byteLength(name);
    if ('bytes' in entry) zip.addBuffer(Buffer.from(entry.bytes), name, options);
    else {
      zip.addReadStreamLazy(name, { ...options, size: entry.size }, (give) => {
        open(entry.file).then((opened) => {
          reading = opened.on('error', fail);
          if (stream.destroyed) opened.destroy();
          else give(null, opened);
        }, fail);
      });
    }
  }
  return new Promise((resolve) => {
    const ending = { forceZip64Format: directoryBytes >= LARGE_DIRECTORY_BYTES, comment: '' };
    // The library's types leave out the argument that it passes.
    zip.end(ending, ((size: number) => resolve({ stream, size })) as () => void);
  });
}
