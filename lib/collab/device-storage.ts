// What a browser keeps: a copy of each Yjs document that the person opens, in IndexedDB, and a
// note in localStorage for each visit to a document that left something unsent.
import { uuidv4 } from 'lib0/random';
import { IndexeddbPersistence } from 'y-indexeddb';
import * as Y from 'yjs';
import type { Heard, OpenCopy } from './synced-doc';

/** The version of the names and contents below. */
const PREFIX = 'sotto:v1';
const HEARD = 'heard';

/** y-indexeddb reports no errors, and hangs if its database does not open. So that is tried first. */
function storageWorks(userId: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(`${PREFIX}:${userId}:trial`);
    opening.onsuccess = () => resolve(opening.result.close());
    opening.onerror = () => reject(opening.error);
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
      heard: JSON.parse(((await persistence.get(HEARD)) as string | undefined) ?? '{}') as Heard,
      remember: (heard) =>
        void (doc.isDestroyed || persistence.set(HEARD, JSON.stringify(heard)).catch(onFailure)),
    };
  };
}

export function keysUnder(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}

/** The keys of the minutes of work that the server does not have yet begin with this. */
export function minutesPrefix(userId: string): string {
  return `${PREFIX}:minute:${userId}:`;
}

function notesOf(userId: string, documentId = ''): string[] {
  return keysUnder(`${PREFIX}:unsent:${userId}:${documentId}`);
}

/** The documents on which this device holds decisions that the server has not confirmed. */
export function unsentDocuments(userId: string): string[] {
  return [...new Set(notesOf(userId).map((key) => key.split(':').at(-2)!))];
}

/**
 * Gives a function to call with each new "saved" state of one visit. A visit has its own note, as
 * it knows nothing of what another tab writes later, and it answers for the notes that it found.
 */
export function unsentNote(userId: string, documentId: string): (saved: boolean) => void {
  const own = `${PREFIX}:unsent:${userId}:${documentId}:${uuidv4() as string}`;
  const inherited = notesOf(userId, documentId);
  let last: boolean | undefined;
  return (saved) => {
    if (saved === last) return;
    last = saved;
    try {
      if (saved) for (const key of [own, ...inherited.splice(0)]) localStorage.removeItem(key);
      else localStorage.setItem(own, '');
    } catch {
      // Without a note the decisions are still sent, when the document is next opened.
    }
  };
}

/** Removes all that this device holds for a person. */
export async function wipeDevice(userId: string): Promise<void> {
  for (const key of [
    ...notesOf(userId),
    ...keysUnder(minutesPrefix(userId)),
    ...keysUnder(`${PREFIX}:upload:`),
  ])
    localStorage.removeItem(key);
  for (const { name } of await indexedDB.databases().catch(() => [])) {
    if (name?.startsWith(`${PREFIX}:${userId}:`)) indexedDB.deleteDatabase(name);
  }
}
