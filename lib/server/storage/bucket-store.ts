import { createWriteStream } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { type BucketItem, Client } from 'minio';
import { messageOf } from '@/lib/model/errors';
import { withDraft } from '@/lib/system/draft';
import { OutageError } from '../runtime/outage';
import type { BucketSettings } from '../runtime/settings';
import type { ByteRange, FileInfo, FileStore } from './file-store';
import { folderStore } from './folder-store';

/** A larger file goes up in parts, one of them in memory at a time. */
const PART_BYTES = 32 * 2 ** 20;

function isMissing(error: unknown): boolean {
  return /^(NoSuchKey|NotFound)$/.test((error as { code?: string }).code ?? '');
}

/** Files in an S3-compatible bucket, under the names that they would have in the data folder. */
export class BucketStore implements FileStore {
  readonly isLocal = false;
  private readonly client: Client;
  private readonly bucket: string;
  private readonly prefix: string;

  constructor(
    private readonly root: string,
    { url, region, accessKey, secretKey }: BucketSettings,
  ) {
    const { hostname, port, protocol, pathname } = new URL(url);
    const [bucket = '', ...folders] = pathname.split('/').filter(Boolean);
    this.bucket = bucket;
    this.prefix = folders.map((name) => `${name}/`).join('');
    this.client = new Client({
      ...{ endPoint: hostname, port: Number(port) || undefined, useSSL: protocol === 'https:' },
      ...{ region, accessKey, secretKey, partSize: PART_BYTES },
    });
    // The client would look for an upload to resume. That needs a further right, which not every
    // service has, and the upload might be another process's.
    this.client.findUploadId = async () => undefined;
  }

  read(file: string): Promise<Buffer | undefined> {
    return this.ifThere(async () => buffer(await this.client.getObject(...this.placeOf(file))));
  }

  sizeOf(file: string): Promise<number | undefined> {
    return this.ifThere(async () => (await this.client.statObject(...this.placeOf(file))).size);
  }

  open(file: string, range?: ByteRange): Promise<Readable> {
    const [start, length] = range ? [range.start, range.end - range.start + 1] : [0, 0];
    return this.ask(() => this.client.getPartialObject(...this.placeOf(file), start, length));
  }

  async write(file: string, content: string | Uint8Array): Promise<void> {
    await this.ask(() => this.client.putObject(...this.placeOf(file), Buffer.from(content)));
  }

  async moveIn(draft: string, file: string): Promise<void> {
    await this.ask(() => this.client.fPutObject(...this.placeOf(file), draft));
    await fs.rm(draft);
  }

  async keep(file: string): Promise<void> {
    await this.ask(() => this.client.fPutObject(...this.placeOf(file), file));
  }

  /**
   * Stored files never change, so a local copy is always current. Its time is set to its last use,
   * for `removeWorkingCopies`.
   */
  async fetch(file: string, signal?: AbortSignal): Promise<void> {
    if ((await folderStore.sizeOf(file)) !== undefined)
      return fs.utimes(file, new Date(), new Date());
    await withDraft(file, (draft) =>
      this.ask(async () =>
        pipeline(await this.open(file), createWriteStream(draft, { flush: true }), { signal }),
      ),
    );
  }

  async namesIn(folder: string): Promise<string[]> {
    const items = await this.list(folder + path.sep, false);
    return items.map(({ name, prefix }) => path.posix.basename(name ?? prefix));
  }

  async startingWith(prefix: string): Promise<FileInfo[]> {
    return (await this.list(prefix, true)).map(({ name, size, lastModified }) => ({
      file: path.join(this.root, name!.slice(this.prefix.length)),
      size,
      modified: lastModified!,
    }));
  }

  async remove(file: string): Promise<void> {
    await folderStore.remove(file);
    for (const { file: each } of await this.startingWith(file)) {
      if (each === file || each.startsWith(file + path.sep))
        await this.ask(() => this.client.removeObject(...this.placeOf(each)));
    }
  }

  private placeOf(file: string): [bucket: string, key: string] {
    const name = file.slice(path.join(this.root, path.sep).length);
    return [this.bucket, this.prefix + name.replaceAll(path.sep, '/')];
  }

  private list(prefix: string, deep: boolean): Promise<BucketItem[]> {
    return this.ask(
      () =>
        this.client.listObjectsV2(...this.placeOf(prefix), deep).toArray() as Promise<BucketItem[]>,
    );
  }

  private ifThere<T>(request: () => Promise<T>): Promise<T | undefined> {
    return this.ask(request).catch((error: unknown) => {
      if (!isMissing(error)) throw error;
      return undefined;
    });
  }

  private async ask<T>(request: () => Promise<T>): Promise<T> {
    try {
      return await request();
    } catch (cause) {
      const { path: localFile, code, name } = cause as NodeJS.ErrnoException;
      const isOurs = localFile || code === 'ENOSPC' || name === 'AbortError';
      if (isOurs || isMissing(cause) || cause instanceof OutageError) throw cause;
      const message = `The bucket “${this.bucket}” cannot be used (${code ?? messageOf(cause)}).`;
      throw new OutageError('no-storage', message, { cause });
    }
  }
}
