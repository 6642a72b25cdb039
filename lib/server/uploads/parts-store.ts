import { createWriteStream } from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { DataStore, ERRORS, Upload } from '@tus/server';
import { sum } from '@/lib/model/sum';
import type { FileInfo } from '../storage/file-store';
import type { Storage } from '../storage/storage';

/**
 * Resumable uploads in a bucket, where nothing can be appended to. Each request's bytes are a file
 * that is named by their offset, so any server can take the next.
 */
export class PartsStore extends DataStore {
  override extensions = ['creation', 'creation-with-upload'];

  constructor(
    private readonly storage: Storage,
    private readonly folder: string,
  ) {
    super();
  }

  override async create(upload: Upload): Promise<Upload> {
    await this.storage.files.write(this.fileOf(upload.id, 'json'), JSON.stringify(upload));
    return upload;
  }

  override async getUpload(id: string): Promise<Upload> {
    const stored = await this.storage.files.read(this.fileOf(id, 'json'));
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- tus answers with such records.
    if (!stored) return Promise.reject(ERRORS.FILE_NOT_FOUND);
    const offset = sum(await this.partsOf(id), ({ size }) => size);
    return new Upload({ ...(JSON.parse(stored.toString()) as Upload), offset });
  }

  override write(stream: Readable, id: string, offset: number): Promise<number> {
    return this.storage.withWorkFolder(async (folder) => {
      const part = createWriteStream(path.join(folder, 'part'));
      await pipeline(stream, part);
      if (part.bytesWritten > 0)
        await this.storage.files.moveIn(part.path as string, this.fileOf(id, offset));
      return offset + part.bytesWritten;
    });
  }

  override async remove(id: string): Promise<void> {
    const { files } = this.storage;
    for (const { file } of await files.startingWith(this.fileOf(id, ''))) await files.remove(file);
  }

  async join(id: string, output: string): Promise<void> {
    const { files } = this.storage;
    const parts = await this.partsOf(id);
    await pipeline(async function* () {
      for (const { file } of parts) yield* await files.open(file);
    }, createWriteStream(output));
  }

  private fileOf(id: string, part: string | number): string {
    return path.join(this.folder, `${id}.${part}`);
  }

  /**
   * An upload's parts, each starting where the one before ends. Leftovers of repeated requests are
   * passed over.
   */
  private async partsOf(id: string): Promise<FileInfo[]> {
    const all = await this.storage.files.startingWith(this.fileOf(id, ''));
    const byName = new Map(all.map((each) => [each.file, each]));
    const parts: FileInfo[] = [];
    for (let at = 0, part; (part = byName.get(this.fileOf(id, at))); at += part.size)
      parts.push(part);
    return parts;
  }
}
