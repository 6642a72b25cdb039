import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '@/lib/model/errors';
import type { Content } from '@/lib/model/segment';
import { diskFull } from '../runtime/outage';
import type { BucketSettings } from '../runtime/settings';
import type { FileStore } from './file-store';
import { folderStore } from './folder-store';

const CONTENT_VERSION = 1;
/** Files leave this much of the disk free, or a twentieth of a small one, so that decisions fit. */
const RESERVE_BYTES = 512 * 2 ** 20;
const RESERVE_SHARE = 0.05;

/** In these folders, each name starts with the id of the row that it belongs to. */
export const STORED_FOLDERS = ['documents', 'exports', 'releases', 'uploads'];

export interface TrackId {
  id: string;
  documentId: string;
}

/** `chunks` is a folder, with the encoded parts of the last render. It never goes into a bucket. */
type TrackFile = 'original' | 'playable.mp4' | 'peaks' | 'chunks' | `${string}.words.json`;

/** Where files lie in the data folder. Paths are made from ids, never from what a user typed. */
export class Storage {
  /** What the names of this process's folders in `work/` start with. */
  readonly processId = randomUUID();

  private constructor(
    readonly root: string,
    readonly files: FileStore,
  ) {}

  /** This reads and writes nothing yet. */
  static async open(dataFolder: string, bucket?: BucketSettings): Promise<Storage> {
    const root = path.resolve(dataFolder);
    if (!bucket) return new Storage(root, folderStore);
    const { BucketStore } = await import('./bucket-store');
    return new Storage(root, new BucketStore(root, bucket));
  }

  async makeFolders(): Promise<void> {
    for (const name of [...STORED_FOLDERS, 'work'])
      await fs.mkdir(path.join(this.root, name), { recursive: true, mode: 0o700 });
  }

  /** Whether a file is one of those that the store keeps. */
  holds(file: string): boolean {
    return STORED_FOLDERS.some((name) => file.startsWith(path.join(this.root, name, path.sep)));
  }

  documentFolder(documentId: string): string {
    return path.join(this.root, 'documents', documentId);
  }

  sourceFile(documentId: string): string {
    return path.join(this.documentFolder(documentId), 'source');
  }

  trackFile(track: TrackId, which: TrackFile): string {
    return path.join(this.documentFolder(track.documentId), `${track.id}.${which}`);
  }

  exportFile(exportId: string): string {
    return path.join(this.root, 'exports', `${exportId}.zip`);
  }

  /** The rows of an export's keyfile. They hold the originals, so they lie beside the zip. */
  keyfile(exportId: string): string {
    return path.join(this.root, 'exports', `${exportId}.keyfile.json`);
  }

  releaseFolder(releaseId: string): string {
    return path.join(this.root, 'releases', releaseId);
  }

  /** Removes the part of a release that quotes the originals. */
  removeRestrictedFiles(releaseId: string): Promise<void> {
    return this.files.remove(path.join(this.releaseFolder(releaseId), 'restricted'));
  }

  /** Decisions point into the segments as they were read at import, so those are kept. */
  async writeContent(documentId: string, content: Content): Promise<void> {
    const stored = JSON.stringify({ version: CONTENT_VERSION, content });
    await this.files.write(this.contentFile(documentId), stored);
  }

  async readContent(documentId: string): Promise<Content> {
    const text = await this.readText(this.contentFile(documentId));
    const { version, content } = JSON.parse(text) as { version: number; content: Content };
    if (version !== CONTENT_VERSION) {
      throw new InputError('This document was stored by a newer Sotto. Upgrade Sotto to open it.');
    }
    return content;
  }

  async readText(file: string): Promise<string> {
    const bytes = await this.files.read(file);
    if (bytes) return bytes.toString();
    throw new InputError(`The stored file ${path.relative(this.root, file)} is missing.`);
  }

  /** Puts the sources and recordings of these documents on this machine's disk. */
  async fetchOriginals(
    documents: readonly { source?: { path: string }; tracks: readonly { path: string }[] }[],
    signal?: AbortSignal,
  ): Promise<void> {
    for (const { source, tracks } of documents)
      for (const each of source ? [source, ...tracks] : tracks)
        await this.files.fetch(each.path, signal);
  }

  async freeBytes(): Promise<number> {
    const { bavail, blocks, bsize } = await fs.statfs(this.root);
    return bavail * bsize - Math.min(RESERVE_BYTES, blocks * bsize * RESERVE_SHARE);
  }

  /** Throws unless this much can be written. */
  async requireRoom(bytes = 0): Promise<void> {
    if ((await this.freeBytes()) < bytes) throw diskFull();
  }

  /** The caller removes the folder. If this process dies first, another process removes it. */
  async makeWorkFolder(): Promise<string> {
    const folder = path.join(this.root, 'work', `${this.processId}.${randomUUID()}`);
    await fs.mkdir(folder, { recursive: true, mode: 0o700 });
    return folder;
  }

  /** Lends a folder on the same disk, from which finished files are moved to their place. */
  async withWorkFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
    const folder = await this.makeWorkFolder();
    try {
      return await work(folder);
    } finally {
      await fs.rm(folder, { recursive: true, force: true });
    }
  }

  private contentFile(documentId: string): string {
    return path.join(this.documentFolder(documentId), 'content.json');
  }
}
