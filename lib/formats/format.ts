import type { Edit } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';

export interface ReadOptions {
  /** The encoding of a text file that does not state its own. */
  encoding?: string;
  /** Accepts a DOCX or XLSX file in which a part has a wrong checksum. */
  skipChecksums?: boolean;
}

export interface Written {
  bytes: Uint8Array;
  /** What was removed or could not be checked. Never quotes the source. */
  notices: string[];
}

/**
 * A reader and a patching writer. Both throw an `InputError` that names the cause. The bytes of a
 * source must not change once they have been read.
 */
export interface Format {
  read(source: Uint8Array, options?: ReadOptions): Content;
  /** The source with just these ranges replaced. The edits do not overlap. */
  write(source: Uint8Array, edits: readonly Edit[], options?: ReadOptions): Written;
}
