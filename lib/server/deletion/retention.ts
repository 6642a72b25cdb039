// Deletes a project's originals when their time has come, and never without a warning first.
import { MIN_WARNING_DAYS, WARNING_DAYS } from '@/lib/model/release';
import { MS_PER_DAY } from '@/lib/progress/days';
import type { Services } from '../api/services';
import { audit, SOTTO } from '../audit';
import type { Database } from '../db/database';
import { removeDeletedFiles } from '../storage/removal';
import { deleteOriginals } from './deletion';

/**
 * Starts the warning on the pages for each deletion that is near. If too little time is left, as
 * after the server was off, the deletion is put off.
 */
export async function warnOfDeletions(db: Database, now = Date.now()): Promise<void> {
  const where = {
    deletionWarnedAt: null,
    deleteOriginalsAt: { lte: new Date(now + WARNING_DAYS * MS_PER_DAY) },
  };
  for (const { id, deleteOriginalsAt } of await db.project.findMany({ where })) {
    const at = new Date(
      Math.max(deleteOriginalsAt!.getTime(), now + MIN_WARNING_DAYS * MS_PER_DAY),
    );
    const { count } = await db.project.updateMany({
      where: { id, deleteOriginalsAt, deletionWarnedAt: null },
      data: { deletionWarnedAt: new Date(now), deleteOriginalsAt: at },
    });
    if (count > 0)
      await audit(db, {
        projectId: id,
        actor: SOTTO,
        action: 'originals.warn',
        subject: { detail: at.toISOString().slice(0, 10) },
      });
  }
}

export async function applyRetention(services: Services, now = Date.now()): Promise<void> {
  const { db } = services;
  await warnOfDeletions(db, now);
  const where = { originalsDeletedAt: null, deleteOriginalsAt: { lte: new Date(now) } };
  for (const { id } of await db.project.findMany({ where }))
    await deleteOriginals(services, id, new Date(now));
  await removeDeletedFiles(services);
}
