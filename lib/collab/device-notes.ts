// What a browser keeps in localStorage: a note for each visit to a document that left something
// unsent, and the minutes of work that the server does not have yet. Every page needs this, so it
// imports nothing heavy.
import { uuidv4 } from 'lib0/random';

/** The version of the names and contents of all that a browser keeps. */
export const PREFIX = 'sotto:v1';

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
 * Returns a function to call whenever the "saved" state of one visit to a document changes. Each
 * visit keeps its own note, since it cannot know what another tab writes later. Once saved, it also
 * removes the notes that it found when it began, whose decisions it has sent.
 */
export function unsentNote(userId: string, documentId: string): (saved: boolean) => void {
  const own = `${PREFIX}:unsent:${userId}:${documentId}:${uuidv4()}`;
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

async function storedNames(): Promise<{ databases: string[]; keys: string[] }> {
  const databases = (await indexedDB.databases().catch(() => [])).flatMap(({ name }) =>
    name?.startsWith(PREFIX) ? name : [],
  );
  return { databases, keys: keysUnder(PREFIX) };
}

/**
 * The names of all databases and keys on this device, whoever's they are. They contain the ids of
 * their projects and documents.
 */
export async function namesOnDevice(): Promise<string[]> {
  return Object.values(await storedNames()).flat();
}

export async function removeFromDevice(isDoomed: (name: string) => boolean): Promise<void> {
  const { databases, keys } = await storedNames();
  for (const key of keys.filter(isDoomed)) localStorage.removeItem(key);
  for (const name of databases.filter(isDoomed)) indexedDB.deleteDatabase(name);
}
