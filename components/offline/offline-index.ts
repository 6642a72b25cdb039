// The hidden names that this device holds: one copy for each project with a document that needs it.
import { type IndexCopy, isUnchanged, withChanges } from '@/lib/collab/index-copy';
import type { DocumentView } from '@/lib/model/api';
import { groupBy } from '@/lib/model/group-by';
import { cacheFor, copiedDocuments, deleteCaches, indexCache } from '@/lib/offline/caches';
import { dropRefused } from '@/lib/offline/drop-refused';
import { ApiError, apiUrl } from '../api/client';
import { fetchIndexChanges } from '../api/index-changes';
import { settingsPaths } from '../api/settings-paths';
import { dropLegacyNames } from './legacy-names';
import { canWorkOffline } from './offline-owner';

const KEY = '/hidden-names';
/**
 * The copy's stamp is kept in this header too, so that asking for changes need not parse the copy.
 */
const STAMP_HEADER = 'Sotto-Stamp';
/** Tabs take turns, so that none puts an older state in place of a newer. */
const LOCK = 'sotto:v1:storing-names';
const ANY_INDEX = indexCache('');

export async function storedIndex(projectId: string): Promise<IndexCopy | undefined> {
  if (!canWorkOffline()) return undefined;
  const stored = await caches.match(KEY, { cacheName: indexCache(projectId) });
  return (await stored?.json()) as IndexCopy | undefined;
}

function copied(): Promise<DocumentView[]> {
  return copiedDocuments(apiUrl('/'));
}

/**
 * Stores the documents' settings anew. It throws on a server error, so that the copy's stamp does
 * not move past a change that was missed.
 */
async function renewSettings(documents: readonly DocumentView[]): Promise<void> {
  for (const path of new Set(documents.flatMap((each) => Object.values(settingsPaths(each))))) {
    const url = apiUrl(path);
    const response = await fetch(url, { cache: 'no-store' });
    if (response.status >= 500) throw new Error('The settings could not be read.');
    if (response.ok && (await caches.has(cacheFor(url))))
      await (await caches.open(cacheFor(url))).put(url, response);
  }
}

async function catchUp(projectId: string, documents: readonly DocumentView[]): Promise<void> {
  const cache = await caches.open(indexCache(projectId));
  const before = await cache.match(KEY);
  const changes = await fetchIndexChanges(
    projectId,
    before?.headers.get(STAMP_HEADER) ?? undefined,
  );
  if (isUnchanged(changes) && !changes.hasNewSettings) return;
  // Rights have changed. The service worker stores what each document now says of them.
  if (changes.afresh) for (const { id } of documents) await fetch(apiUrl(`/documents/${id}`));
  if (changes.hasNewSettings) await renewSettings(documents);
  const copy = withChanges((await before?.json()) as IndexCopy | undefined, changes);
  const headers = { [STAMP_HEADER]: copy.stamp };
  await cache.put(KEY, Response.json(copy, { headers }));
  for (const document of documents) await dropLegacyNames(document);
}

async function dropUnneeded(): Promise<void> {
  const needed = (await copied()).map(({ projectId }) => indexCache(projectId));
  await deleteCaches((name) => name.startsWith(ANY_INDEX) && !needed.includes(name));
}

/** Stores the names for a document that is being copied. `finish` makes that copy whole. */
export async function storeIndexFor(
  { projectId }: DocumentView,
  finish: () => Promise<void>,
): Promise<void> {
  await navigator.locks.request(LOCK, async () => {
    const others = (await copied()).filter((each) => each.projectId === projectId);
    await catchUp(projectId, others);
    await finish();
  });
}

/** Brings each copy up to date if the server answers, and drops those that no document needs. */
export async function updateStoredIndexes(): Promise<void> {
  if (!canWorkOffline()) return;
  await navigator.locks.request(LOCK, async () => {
    await dropUnneeded();
    for (const [projectId, documents] of groupBy(await copied(), (each) => each.projectId)) {
      await catchUp(projectId, documents).catch(async (error: unknown) => {
        if (error instanceof ApiError && ['not-found', 'forbidden'].includes(error.code))
          await dropRefused(new URL(apiUrl(`/projects/${projectId}`), location.href).href);
      });
    }
    // Someone may have signed out meanwhile.
    await dropUnneeded();
  });
}
