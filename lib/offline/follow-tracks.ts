// Keeps an offline copy in step with its document's recordings.
import type { DocumentView } from '@/lib/model/api';
import { documentCache } from './caches';

async function follow({ id, tracks }: DocumentView, api: string): Promise<void> {
  if (!(await caches.has(documentCache(id)))) return;
  const cache = await caches.open(documentCache(id));
  for (const { url } of await cache.keys()) {
    const trackId = /\/tracks\/([\w-]+)\//.exec(url)?.[1];
    if (trackId && !tracks.some((track) => track.id === trackId)) await cache.delete(url);
  }
  for (const { id: trackId, alignment } of tracks) {
    if (!alignment?.stamp) continue;
    const url = `${api}/tracks/${trackId}/word-times`;
    if ((await caches.match(url))?.headers.get('ETag')?.includes(alignment.stamp)) continue;
    // Delete the old word times before fetching: a page must not plan with times that the server no
    // longer has.
    await cache.delete(url);
    const response = await fetch(url);
    if (response.ok) await cache.put(url, response);
  }
}

/**
 * Where `response` tells of documents that have a copy, drops their removed recordings and fetches
 * their new word times. What fails is tried again with the next such answer.
 */
export async function followTracks(href: string, response: Response): Promise<void> {
  const api = /^(.+)\/(?:documents\/[\w-]+|projects\/[\w-]+\/documents)$/.exec(href)?.[1];
  if (!api) return;
  const answer = (await response.clone().json()) as DocumentView | { items: DocumentView[] };
  for (const document of 'items' in answer ? answer.items : [answer])
    await follow(document, api).catch(() => {});
}
