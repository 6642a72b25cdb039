// A browser's copy of a project's hidden names and frozen labels, and how it catches up.
import { byProjectOrder, type IndexEntry } from '@/lib/model/hidden-names';
import type { Label } from '@/lib/pseudonyms/labels';
import { unlessSame } from '@/lib/text/json';

/** A page of this many entries holds up neither the server nor the browser. */
const PAGE_SIZE = 250;

/** A page of what has changed since a stamp. */
export interface IndexChanges {
  /** Identifies this state of the index. The next request sends it as `since`. */
  stamp: string;
  /**
   * Set if the earlier stamp no longer holds and the whole index is sent. It lists the documents
   * that are withheld from this person.
   */
  afresh?: { withheld: string[] };
  items: IndexEntry[];
  /** The ids of documents that no longer have an entry. */
  removed: string[];
  /** All the frozen labels. They come on the last page, and only if any has changed. */
  labels?: Label[];
  /** Set where the scheme, the list of names or how names are looked for has changed. */
  hasNewSettings?: true;
  next?: string | null;
}

export interface IndexCopy {
  stamp: string;
  /** In the project's order. */
  entries: readonly IndexEntry[];
  labels: readonly Label[];
  /** The documents on which this person may see nobody else's work. */
  withheld: readonly string[];
}

/** All the pages of what is new since `stamp`, as one. */
export async function readChanges(
  get: (path: string) => Promise<IndexChanges>,
  projectId: string,
  stamp?: string,
): Promise<IndexChanges> {
  const path = `/projects/${projectId}/hidden-names?limit=${PAGE_SIZE}${stamp ? `&since=${stamp}` : ''}`;
  // The first page's stamp counts, so what changes during the others is asked for again.
  const changes = await get(path);
  while (changes.next) {
    const { items, removed, labels, next } = await get(`${path}&cursor=${changes.next}`);
    changes.items.push(...items);
    changes.removed.push(...removed);
    Object.assign(changes, { labels, next });
  }
  return changes;
}

export function isUnchanged({ afresh, items, removed, labels }: IndexChanges): boolean {
  return !afresh && !labels && items.length + removed.length === 0;
}

/** Entries and labels that say the same as before stay the same objects. */
export function withChanges(copy: IndexCopy | undefined, changes: IndexChanges): IndexCopy {
  const { stamp, afresh, items, removed, labels } = changes;
  const before = new Map(copy?.entries.map((entry) => [entry.documentId, entry]));
  const entries = new Map(afresh ? [] : before);
  for (const item of items)
    entries.set(item.documentId, unlessSame(before.get(item.documentId), item));
  for (const id of removed) entries.delete(id);
  return {
    stamp,
    entries: [...entries.values()].sort(byProjectOrder),
    labels: labels ? unlessSame(copy?.labels, labels) : (copy?.labels ?? []),
    withheld: afresh?.withheld ?? copy?.withheld ?? [],
  };
}

export function emptyEntry(documentId: string, addedAt: number): IndexEntry {
  return { documentId, addedAt, hidden: [], kept: [], takenWords: [] };
}

/**
 * The index for one document's page. That document's own entry is empty and only marks its place in
 * the order. Returns `previous` itself if no other entry has changed.
 */
export function indexFor(
  own: Pick<IndexEntry, 'documentId' | 'addedAt'>,
  entries: readonly IndexEntry[],
  previous: readonly IndexEntry[] = [],
): readonly IndexEntry[] {
  const isOwn = ({ documentId }: IndexEntry): boolean => documentId === own.documentId;
  const place = previous.find(isOwn) ?? emptyEntry(own.documentId, own.addedAt);
  const index = [...entries.filter((entry) => !isOwn(entry)), place].sort(byProjectOrder);
  const isSame = index.length === previous.length && index.every((e, at) => e === previous[at]);
  return isSame ? previous : index;
}
