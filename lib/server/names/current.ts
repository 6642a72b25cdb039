// Each process keeps the indexes that it uses, and reads only the entries that have changed.
import { byProjectOrder, type DocumentNames, type IndexEntry } from '@/lib/model/hidden-names';
import { addMissingEntries } from '../changes';
import type { Database } from '../db/database';
import { turnTaker } from '../runtime/in-turn';
import type { Stores } from '../storage/stores';
import { refreshProject } from './make-entry';

const UNUSED_MS = 60 * 60 * 1000;

class CachedIndex {
  entries: readonly IndexEntry[] = [];
  usedAt = 0;
  derived: object = {};
  private revision = 0;
  private readonly byDocument = new Map<string, IndexEntry>();
  private readonly inTurn = turnTaker();

  constructor(
    private readonly stores: Stores,
    private readonly projectId: string,
  ) {}

  /** Callers take turns, so that two do not remake the same stale entries. */
  current(): Promise<readonly IndexEntry[]> {
    const { stores, projectId } = this;
    this.usedAt = Date.now();
    return this.inTurn(async () => {
      if (this.revision === 0) await addMissingEntries(stores.db, { projectId });
      await refreshProject(stores, projectId);
      await this.readChanges();
      return this.entries;
    });
  }

  async readChanges(): Promise<void> {
    const rows = await this.stores.db.nameEntry.findMany({
      where: { projectId: this.projectId, revision: { gt: this.revision } },
      select: { documentId: true, addedAt: true, names: true, revision: true, deletedAt: true },
    });
    // Another call may have read further meanwhile.
    const news = rows.filter(({ revision }) => revision > this.revision);
    if (news.length === 0) return;
    for (const { documentId, addedAt, names, revision, deletedAt } of news) {
      this.revision = Math.max(this.revision, revision);
      if (names === null || deletedAt) this.derived = {};
      if (names === null) this.byDocument.delete(documentId);
      else
        this.byDocument.set(documentId, {
          documentId,
          addedAt: addedAt.getTime(),
          ...(deletedAt && { isDeleted: true }),
          ...(JSON.parse(names) as DocumentNames),
        });
    }
    this.entries = [...this.byDocument.values()].sort(byProjectOrder);
  }
}

const caches = new WeakMap<Database, Map<string, CachedIndex>>();

function cachedIndex({ db, storage }: Stores, projectId: string): CachedIndex {
  const cache = caches.get(db) ?? new Map<string, CachedIndex>();
  const index = cache.get(projectId) ?? new CachedIndex({ db, storage }, projectId);
  caches.set(db, cache.set(projectId, index));
  return index;
}

/**
 * A project's index with all that has been saved, in the project's order. It is the same array for
 * as long as no entry changes, and an entry is the same object until it does.
 */
export function currentIndex(stores: Stores, projectId: string): Promise<readonly IndexEntry[]> {
  return cachedIndex(stores, projectId).current();
}

/**
 * An object in which to cache what is derived from a project's index. It is emptied when names are
 * deleted.
 */
export function projectCache<T extends object>(stores: Stores, projectId: string): Partial<T> {
  return cachedIndex(stores, projectId).derived;
}

/** Takes deleted names out of this process's memory, and the indexes that it no longer uses. */
export async function pruneCachedIndexes(db: Database): Promise<void> {
  const cache = caches.get(db);
  for (const [id, index] of cache ?? []) {
    const isUsed = Date.now() - index.usedAt < UNUSED_MS;
    if (isUsed && (await db.project.count({ where: { id } })) > 0) await index.readChanges();
    else cache!.delete(id);
  }
}
