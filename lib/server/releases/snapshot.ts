import { groupBy } from '@/lib/model/group-by';
import { releaseOptionsSchema } from '@/lib/model/release';
import { withLock } from '../db/named-lock';
import { currentIndex } from '../names';
import { takeSnapshot } from '../resolver';
import type { Stores } from '../storage/stores';
import { ReleaseFolder } from './folder';
import { checkpointOf, projectStampOf } from './stamps';

/** Runs work on a candidate's files. If it is deleted meanwhile, what the work wrote goes too. */
export async function unlessDeleted(
  { db, storage }: Stores,
  id: string,
  work: () => Promise<void>,
): Promise<void> {
  try {
    await work();
  } finally {
    if ((await db.release.count({ where: { id } })) === 0)
      await storage.files.remove(storage.releaseFolder(id));
  }
}

async function snapshotOnce(stores: Stores, id: string): Promise<void> {
  const { db, storage } = stores;
  const folder = new ReleaseFolder(storage, id);
  const release = await db.release.findUnique({ where: { id }, include: { project: true } });
  if (!release || (await folder.has('restricted/frozen.json'))) return;
  const { project, documentIds, options } = release;
  const { media } = releaseOptionsSchema.parse(options);
  await currentIndex(stores, project.id);
  const stamp = await projectStampOf(db, release);
  const checkpoint = await checkpointOf(db, release);
  const snapshot = await takeSnapshot(stores, project, documentIds, media);
  const assignments = groupBy(
    await db.assignment.findMany({ where: { documentId: { in: documentIds } } }),
    ({ documentId }) => documentId,
  );
  await folder.write('restricted/last-look.json', { ...checkpoint, findings: [] });
  await folder.write('restricted/later.json', { stamp, findings: [] });
  await folder.writeSnapshot(
    snapshot,
    (id) => assignments.get(id)?.map(({ userId }) => userId) ?? [],
  );
}

/**
 * Takes a candidate's snapshot, unless that is done. The route that makes the candidate calls this
 * at once, since the render job may have to wait. The job calls it too, in case that first call was
 * cut off or failed.
 */
export function snapshotCandidate(stores: Stores, id: string, signal?: AbortSignal): Promise<void> {
  const work = (): Promise<void> => unlessDeleted(stores, id, () => snapshotOnce(stores, id));
  return withLock(stores.db, `freeze ${id}`, work, signal);
}
