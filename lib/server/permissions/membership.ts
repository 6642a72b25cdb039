// Checks an action against the roles that a user has in the project.
import type { Action, Role } from '@/lib/model/role';
import type { Database } from '../db/database';
import { HttpError, notFound } from '../http/errors';
import { actionsOf, rolesFor } from './roles';
import type { User } from './user';

/** A project, or something that belongs to one. */
export type Resource = Partial<
  Record<'projectId' | 'documentId' | 'trackId' | 'exportId' | 'releaseId', string>
>;

export interface Membership {
  projectId: string;
  roles: Role[];
}

/** The admin and every manager may start projects. */
export async function mayCreateProjects(db: Database, user: User): Promise<boolean> {
  if (user.isAdmin) return true;
  return (await db.member.count({ where: { userId: user.id, roles: { has: 'manager' } } })) > 0;
}

async function membershipOf(
  db: Database,
  user: User,
  resource: Resource,
): Promise<Membership | null> {
  const { projectId, documentId, trackId, exportId, releaseId } = resource;
  if (!projectId && !documentId && !trackId && !exportId && !releaseId) return null;
  const project = {
    ...(projectId && { id: projectId }),
    ...(documentId && { documents: { some: { id: documentId } } }),
    ...(trackId && { documents: { some: { tracks: { some: { id: trackId } } } } }),
    ...(releaseId && { releases: { some: { id: releaseId } } }),
    ...(exportId && { exports: { some: { id: exportId } } }),
  };
  return db.member.findFirst({
    where: { userId: user.id, project },
    select: { projectId: true, roles: true },
  });
}

/** Throws unless the user may act on the resource. To an outsider, it does not exist. */
export async function authorise(
  db: Database,
  user: User,
  action: Action,
  resource: Resource,
): Promise<Membership> {
  const membership = await membershipOf(db, user, resource);
  if (!membership) throw notFound();
  if (!actionsOf(membership.roles).includes(action)) {
    throw new HttpError(
      403,
      'forbidden',
      `This needs the role of ${rolesFor(action).join(' or ')}.`,
    );
  }
  return membership;
}
