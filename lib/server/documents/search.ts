import type { SearchResult } from '@/lib/model/api';
import { MAX_HITS, search } from '@/lib/text/full-text';
import { contentOf, WITH_TRACKS } from '../content';
import { correctionsIn } from '../names';
import type { Stores } from '../storage/stores';

interface Query {
  projectId: string;
  words: string;
  /** A document that is not searched. */
  except?: string;
  /** The documents whose corrections the searcher may not see yet. */
  blindIds: string[];
}

/** The first hits in a project's documents and their corrections. */
export async function searchProject(
  stores: Stores,
  { projectId, words, except, blindIds }: Query,
): Promise<SearchResult[]> {
  const { db, storage } = stores;
  const corrections = await correctionsIn(stores, projectId, blindIds);
  const items: SearchResult[] = [];
  for (const document of await db.document.findMany({
    where: { projectId, id: { not: except } },
    orderBy: { createdAt: 'asc' },
    include: WITH_TRACKS,
  })) {
    if (items.length >= MAX_HITS) break;
    const { id: documentId, fileName } = document;
    const segments = [
      ...(await contentOf(storage, document)).segments,
      ...(corrections.get(documentId) ?? []),
    ];
    const hits = search(segments, words, MAX_HITS - items.length);
    items.push(...hits.map((hit) => ({ ...hit, documentId, fileName })));
  }
  return items;
}
