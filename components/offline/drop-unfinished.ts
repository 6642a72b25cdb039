import { cachedDocumentIds, documentCache } from '@/lib/offline/caches';
import { apiUrl } from '../api/client';
import { canWorkOffline } from './offline-owner';

/**
 * Drops the half-finished download that a closed tab left. It may hold recordings, and nothing else
 * would remove it: no page lists it, and it does not name its project. A download that is still
 * running holds its cache's lock.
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
