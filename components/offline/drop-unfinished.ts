import { cachedDocumentIds, documentCache } from '@/lib/offline/caches';
import { apiUrl } from '../api/client';
import { canWorkOffline } from './offline-owner';

/**
 * Drops what a closed tab left of a download. It may hold recordings, yet no page offers to remove
 * it, and it names no project whose refusal would. A running download holds its cache's lock.
 */
export async function dropUnfinished(): Promise<void> {
  if (!canWorkOffline()) return;
  for (const id of await cachedDocumentIds()) {
    const cacheName = documentCache(id);
    const last = apiUrl(`/documents/${id}`);
    await navigator.locks.request(cacheName, { ifAvailable: true }, async (lock) => {
      if (lock && !(await caches.match(last, { cacheName }))) await caches.delete(cacheName);
    });
  }
}
