import { cacheFor, copiedDocuments, documentCache, indexCache } from './caches';

async function dropEntries(cacheName: string, isDoomed: (url: string) => boolean): Promise<void> {
  if (!(await caches.has(cacheName))) return;
  const cache = await caches.open(cacheName);
  for (const { url } of await cache.keys()) if (isDoomed(url)) await cache.delete(url);
}

async function dropDocumentsOf(projectId: string, projectUrl: string): Promise<void> {
  for (const { id, projectId: own } of await copiedDocuments(new URL('..', projectUrl).href))
    if (own === projectId) await caches.delete(documentCache(id));
  await caches.delete(indexCache(projectId));
}

/**
 * Drops what is stored for an address that the server refused, because it was deleted or this
 * person has left its project. A project's documents go with it, since no page may ever ask for
 * them again. Decisions are not in these caches, and stay.
 */
export async function dropRefused(href: string): Promise<void> {
  const { pathname } = new URL(href);
  if (/\/documents\/[\w-]+$/.test(pathname)) {
    await caches.delete(cacheFor(href));
    return;
  }
  const projectId = /\/projects\/([\w-]+)$/.exec(pathname)?.[1];
  if (projectId) await dropDocumentsOf(projectId, href);
  await dropEntries(cacheFor(href), (url) => url === href || url.startsWith(`${href}/`));
}
