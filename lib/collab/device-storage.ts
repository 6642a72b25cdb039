// A browser's copy of each Yjs document that the person opens, in IndexedDB.
import { IndexeddbPersistence } from 'y-indexeddb';
import * as Y from 'yjs';
import { PREFIX } from './device-notes';
import type { LastMessages, OpenCopy } from './synced-doc';

const LAST_MESSAGES_KEY = 'heard';

/**
 * Tries to open a database. y-indexeddb reports no errors, and would hang if its own did not open.
 */
function storageWorks(userId: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(`${PREFIX}:${userId}:trial`);
    opening.onsuccess = () => resolve(opening.result.close());
    opening.onerror = () => reject(opening.error!);
  });
}

/** Passes a person's own changes to their other tabs, which have no other way to hear of them offline. */
function shareWithTabs(name: string, doc: Y.Doc): void {
  if (doc.isDestroyed) return;
  const channel = new BroadcastChannel(name);
  channel.onmessage = ({ data }: MessageEvent<Uint8Array>) => Y.applyUpdate(doc, data, channel);
  doc.on('update', (update, _origin, _doc, { local }) => local && channel.postMessage(update));
  doc.on('destroy', () => channel.close());
}

export function deviceCopies(userId: string): OpenCopy {
  return async (name, doc, onFailure) => {
    await storageWorks(userId);
    if (doc.isDestroyed) return;
    const persistence = new IndexeddbPersistence(`${PREFIX}:${userId}:${name}`, doc);
    const db = await persistence._db;
    for (const event of ['abort', 'close', 'versionchange']) db.addEventListener(event, onFailure);
    await persistence.whenSynced;
    shareWithTabs(persistence.name, doc);
    return {
      lastMessages: JSON.parse(
        ((await persistence.get(LAST_MESSAGES_KEY)) as string | undefined) ?? '{}',
      ) as LastMessages,
      remember: (lastMessages) =>
        void (
          doc.isDestroyed ||
          persistence.set(LAST_MESSAGES_KEY, JSON.stringify(lastMessages)).catch(onFailure)
        ),
    };
  };
}
