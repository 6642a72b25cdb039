import { namesOnDevice, removeFromDevice } from '@/lib/collab/device-notes';
import { deleteCaches, SHARED_DATA } from '@/lib/offline/caches';
import { request } from '../api/client';
import { canWorkOffline } from './offline-owner';

const ID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;

/**
 * Drops this device's copies of deleted projects and documents. It goes by the server's list of
 * deletions and not by a 404, so that a server which has lost its data does not make the devices
 * delete theirs.
 */
export async function dropDeleted(): Promise<void> {
  const cacheNames = canWorkOffline() ? await caches.keys() : [];
  const shared = cacheNames.includes(SHARED_DATA) ? await caches.open(SHARED_DATA) : undefined;
  const addresses = ((await shared?.keys()) ?? []).map(({ url }) => url);
  const held = new Set([...(await namesOnDevice()), ...cacheNames, ...addresses].join().match(ID));
  if (held.size === 0) return;
  const { ids } = await request<{ ids: string[] }>('POST', '/deletions', { ids: [...held] });
  if (ids.length === 0) return;
  const isDoomed = (name: string): boolean => ids.some((id) => name.includes(id));
  await removeFromDevice(isDoomed);
  if (cacheNames.length > 0) await deleteCaches(isDoomed);
  for (const address of addresses) {
    // The project's stored lists may still name a deleted document. Fetching them makes the service
    // worker store them anew.
    if (isDoomed(address)) await shared!.delete(address);
    else await fetch(address);
  }
}
