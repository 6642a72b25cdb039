import { readSource } from '@/lib/formats';
import type { ReadOptions } from '@/lib/formats/format';
import type { Content } from '@/lib/model/segment';
import { type NamedFile, SOURCE_KEY, withFileNames } from '@/lib/pseudonyms/file-names';

/** A file that is pseudonymised with nobody to review it. */
export interface Source {
  /** What messages call it. */
  file: string;
  name: NamedFile;
  bytes: Uint8Array;
  content: Content;
}

/** Reads a file, with its name as hidden text. */
export async function sourceOf(
  file: string,
  fileName: string,
  bytes: Uint8Array,
  options?: ReadOptions,
): Promise<Source> {
  const name = { key: SOURCE_KEY, fileName: fileName.normalize() };
  return {
    file,
    name,
    bytes,
    content: withFileNames(await readSource(file, bytes, options), [name]),
  };
}
