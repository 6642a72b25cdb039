import type { Readable } from 'node:stream';

export interface FileInfo {
  file: string;
  size: number;
  modified: Date;
}

/** The first and the last byte. */
export interface ByteRange {
  start: number;
  end: number;
}

/**
 * Where an installation's files are kept: in the data folder, or in a bucket. Either way a file
 * goes by its path in the data folder, which is where its working copy lies if it needs one.
 */
export interface FileStore {
  /** False if the data folder holds only working copies. */
  readonly isLocal: boolean;
  /** Undefined for a file that is not there. */
  read(file: string): Promise<Buffer | undefined>;
  sizeOf(file: string): Promise<number | undefined>;
  open(file: string, range?: ByteRange): Promise<Readable>;
  /** Writes atomically: a reader finds the file whole or not at all. */
  write(file: string, content: string | Uint8Array): Promise<void>;
  /** Stores a finished file from a work folder. */
  moveIn(draft: string, file: string): Promise<void>;
  /** Stores a file that was made at its own path. */
  keep(file: string): Promise<void>;
  /** Sees to it that a file lies at its path, for a program that needs it on the disk. */
  fetch(file: string, signal?: AbortSignal): Promise<void>;
  /** The files and folders directly in a folder. */
  namesIn(folder: string): Promise<string[]>;
  /** All files, at any depth, whose path starts with this. */
  startingWith(prefix: string): Promise<FileInfo[]>;
  /** Removes a file or a folder, if it is there. */
  remove(file: string): Promise<void>;
}
