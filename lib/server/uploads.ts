// Resumable uploads (tus). A file waits here until it is imported, so that a document that is
// refused for one file's sake does not cost the upload of the others.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { FileStore } from '@tus/file-store';
import { Server } from '@tus/server';
import { HttpError, notFound } from './http/errors';
import { tidyFileName, type UploadedFile } from './http/upload';

const KEPT_MS = 7 * 24 * 60 * 60 * 1000;

export interface Uploader {
  projectId: string;
  userId: string;
}

export class Uploads {
  private readonly store: FileStore;
  private readonly server: Server;
  private readonly newIds = new WeakMap<object, string>();

  constructor(private readonly folder: string) {
    this.store = new FileStore({ directory: folder, expirationPeriodInMilliseconds: KEPT_MS });
    this.server = new Server({
      path: '/',
      datastore: this.store,
      allowedOrigins: [],
      namingFunction: (request) => this.newIds.get(request)!,
      generateUrl: (request, { id }) => `${new URL(request.url).pathname}/${id}`,
      getFileIdFromRequest: (request) =>
        /\/uploads\/([\w-]+)$/.exec(new URL(request.url).pathname)?.[1],
    });
  }

  /** Answers a request of the protocol: without an id, the one that starts an upload. */
  async answer(request: Request, uploader: Uploader, id?: string): Promise<Response> {
    if (request.method === 'GET' || request.headers.has('X-HTTP-Method-Override')) throw notFound();
    if (id) this.check(uploader, id);
    else {
      await this.removeAbandoned();
      this.newIds.set(request, `${prefixOf(uploader)}${randomUUID()}`);
    }
    return this.server.handleWeb(request);
  }

  /** Links finished uploads into a work folder, and removes them once `work` has succeeded. */
  async consume<T>(
    uploader: Uploader,
    ids: readonly string[],
    folder: string,
    work: (files: UploadedFile[]) => Promise<T>,
  ): Promise<T> {
    const files: UploadedFile[] = [];
    for (const id of ids) {
      this.check(uploader, id);
      const upload = await this.store.getUpload(id).catch(() => undefined);
      if (!upload || upload.offset !== upload.size) {
        throw new HttpError(
          409,
          'unfinished',
          'An upload is unfinished or has expired. Upload it again.',
        );
      }
      const file = {
        fileName: tidyFileName(upload.metadata?.filename ?? ''),
        path: path.join(folder, String(files.length)),
      };
      await fs
        .link(path.join(this.folder, id), file.path)
        .catch(() => fs.copyFile(path.join(this.folder, id), file.path));
      const handle = await fs.open(file.path, 'r+');
      await handle.sync().finally(() => handle.close());
      files.push(file);
    }
    const result = await work(files);
    for (const id of new Set(ids)) await this.store.remove(id);
    return result;
  }

  /** An upload is an original too, so one that nobody imported does not stay for ever. */
  async removeAbandoned(): Promise<void> {
    for (const name of await fs.readdir(this.folder)) {
      const stats = await fs.stat(path.join(this.folder, name)).catch(() => undefined);
      if (stats && Date.now() - stats.mtimeMs > KEPT_MS)
        await fs.rm(path.join(this.folder, name), { force: true });
    }
  }

  private check(uploader: Uploader, id: string): void {
    if (!id.startsWith(prefixOf(uploader)) || !/^[\w-]+$/.test(id)) throw notFound();
  }
}

/** An upload's id says whose it is. */
function prefixOf({ projectId, userId }: Uploader): string {
  return `${projectId}_${userId}_`;
}
