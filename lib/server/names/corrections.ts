import type { Segment } from '@/lib/model/segment';
import type { Stores } from '../storage/stores';
import { currentIndex } from './current';

/** The corrections in a project by document, but for those `leftOut`. They are stored with the entries. */
export async function correctionsIn(
  stores: Stores,
  projectId: string,
  leftOut: string[],
): Promise<Map<string, Segment[]>> {
  await currentIndex(stores, projectId);
  const rows = await stores.db.nameEntry.findMany({
    where: { projectId, corrections: { not: null }, documentId: { notIn: leftOut } },
    select: { documentId: true, corrections: true },
  });
  return new Map(rows.map((row) => [row.documentId, JSON.parse(row.corrections!) as Segment[]]));
}
