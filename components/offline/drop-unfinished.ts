import { documentCache } from '@/lib/offline/caches';
import { apiUrl } from '../api/client';
import { canWorkOffline } from './offline-owner';

/** Tells other tabs that this copy is being made. The browser ends the lock with the tab. */
export async function whileDownloading(
  documentId: string,
  download: () => Promise<void>,
): Promise<void> {
  await navigator.locks.request(documentCache(documentId), download);
}

/**
 * Drops what a closed tab left of a download. It may hold recordings, yet no page offers to remove
 * it, and it names no project whose refusal would.
 */
export async function dropUnfinished(): Promise<void> {
  if (!canWorkOffline()) return;
  const prefix = documentCache('');
  for (const cacheName of (await caches.keys()).filter((name) => name.startsWith(prefix))) {
    const last = apiUrl(`/documents/${cacheName.slice(prefix.length)}`);
    await navigator.locks.request(cacheName, { ifAvailable: true }, async (lock) => {
      if (lock && !(await caches.match(last, { cacheName }))) await caches.delete(cacheName);
    });
  }
}
