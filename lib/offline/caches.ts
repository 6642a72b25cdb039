// The names of the browser's caches. Only those under `DATA` hold anything of a project.
import type { DocumentView } from '@/lib/model/api';

const PREFIX = 'sotto:v1';
/** The pages and scripts of one build. */
export const SHELL = `${PREFIX}:shell:`;
/** Models and word lists, as far as they have been used. */
export const ASSETS = `${PREFIX}:assets`;
/**
 * A marker that the page puts among the assets. The service worker removes it if an asset cannot be
 * stored.
 */
export const ASSETS_WHOLE = '/assets-whole';
export const DATA = `${PREFIX}:data:`;
/** The sign-in, the list of projects and what else several documents share. */
export const SHARED_DATA = `${DATA}shared`;

export function documentCache(documentId: string): string {
  return `${DATA}document:${documentId}`;
}

/** A project's hidden names and frozen labels, which its documents share. */
export function indexCache(projectId: string): string {
  return `${DATA}index:${projectId}`;
}

/** The documents that have a cache, whole or not. */
export async function cachedDocumentIds(): Promise<string[]> {
  const prefix = documentCache('');
  const names = (await caches.keys()).filter((name) => name.startsWith(prefix));
  return names.map((name) => name.slice(prefix.length));
}

/** The documents whose copy is whole. `api` is the API's address, with its last slash. */
export async function copiedDocuments(api: string): Promise<DocumentView[]> {
  const documents: DocumentView[] = [];
  for (const id of await cachedDocumentIds()) {
    const stored = await caches.match(`${api}documents/${id}`);
    if (stored) documents.push((await stored.json()) as DocumentView);
  }
  return documents;
}

/**
 * The cache that an API answer belongs in. Not for a recording: that belongs in its document's
 * cache, but its address does not name the document.
 */
export function cacheFor(url: string): string {
  const documentId = /(?:\/documents\/|\?except=)([\w-]+)/.exec(url)?.[1];
  return documentId ? documentCache(documentId) : SHARED_DATA;
}

export async function deleteCaches(isDoomed: (name: string) => boolean): Promise<void> {
  for (const name of (await caches.keys()).filter(isDoomed)) await caches.delete(name);
}
