// Records whose offline copies this browser holds. Every page loads this file, so it imports
// nothing heavy.
import { DATA, deleteCaches } from '@/lib/offline/caches';

export const OWNER_KEY = 'sotto:v1:offline-owner';

/** Browsers offer service workers and caches only to pages on this machine or behind TLS. */
export function canWorkOffline(): boolean {
  return 'serviceWorker' in navigator && 'caches' in globalThis;
}

/** Removes all offline copies, unless they are this person's. */
export async function removeOfflineCopiesUnlessOf(userId?: string): Promise<void> {
  if (!canWorkOffline() || (userId && localStorage.getItem(OWNER_KEY) === userId)) return;
  await deleteCaches((name) => name.startsWith(DATA));
}
