import fs from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '@/lib/model/errors';
import type { Content } from '@/lib/model/segment';

const CONTENT_VERSION = 1;

/** `chunks` is a folder, with the encoded parts of the last render. */
type TrackFile = 'original' | 'playable.mp4' | 'peaks' | 'chunks';

/** Where files lie in the data folder. Paths are made from ids, never from what a user typed. */
export class Storage {
  private constructor(readonly root: string) {}

  /** Opens the folder, and removes what an earlier run left unfinished. */
  static async open(dataFolder: string): Promise<Storage> {
    await fs.rm(path.join(dataFolder, 'work'), { recursive: true, force: true });
    for (const name of ['documents', 'exports', 'releases', 'uploads', 'work']) {
      await fs.mkdir(path.join(dataFolder, name), { recursive: true, mode: 0o700 });
    }
    return new Storage(dataFolder);
  }

  documentFolder(documentId: string): string {
    return path.join(this.root, 'documents', documentId);
  }

  sourceFile(documentId: string): string {
    return path.join(this.documentFolder(documentId), 'source');
  }

  trackFile(track: { id: string; documentId: string }, which: TrackFile): string {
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

  /** Decisions point into the segments as they were read at import, so those are kept. */
  async writeContent(documentId: string, content: Content): Promise<void> {
    const stored = JSON.stringify({ version: CONTENT_VERSION, content });
    await fs.writeFile(this.contentFile(documentId), stored, { flush: true });
  }

  async readContent(documentId: string): Promise<Content> {
    const text = await fs.readFile(this.contentFile(documentId), 'utf8');
    const { version, content } = JSON.parse(text) as { version: number; content: Content };
    if (version !== CONTENT_VERSION) {
      throw new InputError('This document was stored by a newer Sotto. Upgrade Sotto to open it.');
    }
    return content;
  }

  /** Lends a folder on the same disk, from which finished files are moved to their place. */
  async withWorkFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
    const folder = await fs.mkdtemp(path.join(this.root, 'work', path.sep));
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
