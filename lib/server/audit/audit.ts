import type { AuditAction } from '@/lib/model/audit';
import type { Transaction } from '../db/database';

/** The actor of what nobody asked for, such as a deletion that has fallen due. */
export const SOTTO = { name: 'Sotto' };

export interface AuditEvent {
  projectId: string;
  /** A user, or just a name for someone without an account. */
  actor: { id?: string; name: string };
  action: AuditAction;
  subject?: {
    /**
     * The document's name is looked up when the log is read, so none is left once it is deleted.
     */
    documentId?: string;
    /** Roles, counts or a release's number. Never a document's text or file name. */
    detail?: string;
  };
}

/**
 * Adds to a project's audit log. Given a transaction, the entry is stored only if the action is.
 */
export async function audit(
  db: Transaction,
  { projectId, actor, action, subject }: AuditEvent,
): Promise<void> {
  await db.auditEntry.create({
    data: { projectId, actorId: actor.id, actorName: actor.name, action, ...subject },
  });
}

/** Logs what the caller of a route did. */
export function auditCall(
  { db, projectId, user }: { db: Transaction; projectId: string; user: AuditEvent['actor'] },
  action: AuditAction,
  subject?: AuditEvent['subject'],
): Promise<void> {
  return audit(db, { projectId, actor: user, action, subject });
}
