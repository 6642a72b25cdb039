// An offline copy made by Sotto 0.1.0 has no index of hidden names, only a list of the names that
// are hidden in the other documents. That list stands in for the index until the device is next
// online.
import { emptyEntry, type IndexCopy } from '@/lib/collab/index-copy';
import type { TeamNames } from '@/lib/detect/team';
import type { DocumentView } from '@/lib/model/api';
import type { IndexEntry } from '@/lib/model/hidden-names';
import { cacheFor } from '@/lib/offline/caches';
import type { Label } from '@/lib/pseudonyms/labels';
import { apiUrl } from '../api/client';
import { canWorkOffline } from './offline-owner';

function urlsOf({ id, projectId }: DocumentView): [names: string, labels: string] {
  const base = apiUrl(`/projects/${projectId}`);
  return [`${base}/team-names?except=${id}`, `${base}/labels`];
}

/**
 * Turns the list into index entries. Documents are ordered by their first new name, so that
 * entities keep their numbers.
 */
export function entriesOf(
  { hidden, kept, earlier = hidden.length }: TeamNames,
  ownAt: number,
): IndexEntry[] {
  const entries = new Map<string, IndexEntry>();
  const last = ownAt + hidden.length + 1;
  hidden.forEach(({ name, category, documentIds }, at) => {
    for (const documentId of documentIds) {
      const entry = entries.get(documentId) ?? emptyEntry(documentId, last);
      entries.set(documentId, entry);
      // The list does not say who hid a name, so it counts as a colleague's.
      entry.hidden.push({ name, category, by: [''] });
      if (documentId === documentIds[0] && entry.addedAt === last)
        entry.addedAt = ownAt + at - earlier + Number(at >= earlier);
    }
  });
  return [...entries.values(), { ...emptyEntry('kept', last), kept }];
}

export async function legacyNames(
  document: DocumentView,
): Promise<Omit<IndexCopy, 'stamp'> | undefined> {
  if (!canWorkOffline()) return undefined;
  const [names, labels] = await Promise.all(urlsOf(document).map((url) => caches.match(url)));
  if (!names) return undefined;
  return {
    entries: entriesOf((await names.json()) as TeamNames, Date.parse(document.createdAt)),
    labels: labels ? ((await labels.json()) as { items: Label[] }).items : [],
    withheld: [],
  };
}

export async function dropLegacyNames(document: DocumentView): Promise<void> {
  for (const url of urlsOf(document))
    if (await caches.match(url)) await (await caches.open(cacheFor(url))).delete(url);
}
