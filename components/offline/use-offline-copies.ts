import { useEffect } from 'react';
import { updateStoredIndexes } from './offline-index';
import { removeOfflineCopiesUnlessOf } from './offline-owner';

const KEEP_UP_MS = 15_000;

/**
 * Removes other people's offline copies, and keeps the hidden names in this person's up to date.
 */
export function useOfflineCopiesOf(userId?: string): void {
  useEffect(() => {
    if (!userId) return;
    const removed = removeOfflineCopiesUnlessOf(userId);
    const keepUp = (): void => void removed.then(updateStoredIndexes).catch(() => {});
    keepUp();
    const timer = setInterval(keepUp, KEEP_UP_MS);
    addEventListener('online', keepUp);
    return () => {
      clearInterval(timer);
      removeEventListener('online', keepUp);
    };
  }, [userId]);
}
