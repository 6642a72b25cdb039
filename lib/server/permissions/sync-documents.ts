// Who may read and write each Yjs document.
import type { SyncTarget } from '@/lib/collab/names';
import type { Database } from '../db/database';
import { notFound } from '../http/errors';
import { blindDocuments, finishYourOwnFirst, visibilityOf } from './independent-work';
import { authorise } from './membership';
import { actionsOf } from './roles';
import type { User } from './user';

const WRITE_ACTIONS = {
  layer: 'layer.write',
  reading: 'layer.write',
  rulings: 'ruling.write',
  comments: 'comment.write',
  entities: 'entity.write',
} as const;

/** Throws unless the user may read the Yjs document. Only its owner ever writes a layer. */
export async function authoriseSync(
  db: Database,
  user: User,
  target: SyncTarget,
): Promise<{ projectId: string; writable: boolean }> {
  const membership = await authorise(db, user, 'document.read', target);
  if (target.kind === 'entities') {
    // A device that was offline must not bring the names back after they have been deleted.
    const where = { id: target.projectId, originalsDeletedAt: null };
    if ((await db.project.count({ where })) === 0) throw notFound();
  }
  const isOwn = 'ownerId' in target && target.ownerId === user.id;
  if (!isOwn) {
    const blind = await blindDocuments(db, user, membership);
    const sees =
      target.kind === 'entities'
        ? visibilityOf(blind).entities
        : visibilityOf(blind, target.documentId).colleagues;
    if (!sees) throw finishYourOwnFirst();
  }
  const mayWrite = actionsOf(membership.roles).includes(WRITE_ACTIONS[target.kind]);
  return {
    projectId: membership.projectId,
    writable: mayWrite && (isOwn || !('ownerId' in target)),
  };
}
