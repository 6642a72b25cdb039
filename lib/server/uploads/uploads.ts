// Resumable uploads (tus). A file waits here until it is imported, so that a document that is
// refused for one file's sake does not cost the upload of the others.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { FileStore as TusFolderStore } from '@tus/file-store';
import { Server } from '@tus/server';
import { MS_PER_DAY } from '@/lib/progress/days';
import { HttpError, notFound } from '../http/errors';
import { safeFileName } from '../http/file-name';
import { outageIn } from '../runtime/outage';
import { DEFAULT_MAX_UPLOAD_BYTES } from '../runtime/settings';
import type { Storage } from '../storage/storage';
import { type ReceivedForm, receiveUpload, tooLarge, type UploadedFile } from './form-upload';
import { PartsStore } from './parts-store';

const KEPT_MS = 7 * MS_PER_DAY;

export interface Uploader {
  projectId: string;
  userId: string;
}

export interface WithUploads {
  uploads: Uploads;
}

export class Uploads {
  private readonly folder: string;
  private readonly store: TusFolderStore | PartsStore;
  private readonly server: Server;
  private readonly newIds = new WeakMap<object, string>();
  private readonly failures = new WeakMap<object, unknown>();

  constructor(
    private readonly storage: Storage,
    private readonly maxBytes: number = DEFAULT_MAX_UPLOAD_BYTES,
  ) {
    this.folder = path.join(storage.root, 'uploads');
    this.store = storage.files.isLocal
      ? new TusFolderStore({ directory: this.folder, expirationPeriodInMilliseconds: KEPT_MS })
      : new PartsStore(storage, this.folder);
    this.server = new Server({
      path: '/',
      datastore: this.store,
      maxSize: maxBytes,
      // A real error is kept, for `answer` to throw. The protocol's own refusals are plain objects.
      onResponseError: (request, error) => {
        if (error instanceof Error && !('status_code' in error)) this.failures.set(request, error);
        return undefined;
      },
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
    else this.newIds.set(request, `${prefixOf(uploader)}${randomUUID()}`);
    if (request.method !== 'HEAD')
      await this.admit(request.headers.get(id ? 'Content-Length' : 'Upload-Length'));
    const response = await this.server.handleWeb(request);
    if (this.failures.has(request)) throw this.failures.get(request);
    return response;
  }

  /** Streams the files of a multipart request into `folder`. */
  async receiveForm(request: IncomingMessage, folder: string): Promise<ReceivedForm> {
    await this.admit(request.headers['content-length']);
    return receiveUpload(request, folder, this.maxBytes);
  }

  /** Throws unless an upload of the length that a header states is allowed, and fits on the disk. */
  private async admit(length: string | null | undefined): Promise<void> {
    const bytes = Number(length) || 0;
    if (bytes > this.maxBytes) throw tooLarge(this.maxBytes);
    await this.storage.requireRoom(bytes);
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
      const upload = await this.store.getUpload(id).catch((error: unknown) => {
        if (outageIn(error)) throw error;
      });
      if (!upload || upload.offset !== upload.size) {
        throw new HttpError(
          409,
          'unfinished',
          'An upload is unfinished or has expired. Upload it again.',
        );
      }
      const file = {
        fileName: safeFileName(upload.metadata?.filename ?? ''),
        path: path.join(folder, String(files.length)),
      };
      const stored = path.join(this.folder, id);
      if (this.store instanceof PartsStore) await this.store.join(id, file.path);
      else await fs.link(stored, file.path).catch(() => fs.copyFile(stored, file.path));
      files.push(file);
    }
    const result = await work(files);
    for (const id of new Set(ids)) await this.store.remove(id);
    return result;
  }

  /** Removes uploads that nobody imported, since they hold originals too. */
  async removeAbandoned(): Promise<void> {
    const { files } = this.storage;
    for (const { file, modified } of await files.startingWith(this.folder + path.sep))
      if (Date.now() - modified.getTime() > KEPT_MS) await files.remove(file);
  }

  private check(uploader: Uploader, id: string): void {
    if (!id.startsWith(prefixOf(uploader)) || !/^[\w-]+$/.test(id)) throw notFound();
  }
}

/** An upload's id says whose it is. */
function prefixOf({ projectId, userId }: Uploader): string {
  return `${projectId}_${userId}_`;
}
