// The one place that says who may do what: for every route, media request and socket document.
import type { SyncTarget } from '@/lib/collab/names';
import type { Action, Role } from '@/lib/model/role';
import type { User } from './accounts';
import type { Database } from './db';
import { HttpError, notFound } from './http/errors';

const TEAM: readonly Role[] = ['manager', 'adjudicator', 'annotator'];

/** Reviewers never see an original. Being the installation's admin gives no right in a project. */
const ALLOWED: Record<Action, readonly Role[]> = {
  'project.view': [...TEAM, 'reviewer'],
  'document.read': TEAM,
  'document.add': TEAM,
  'document.delete': ['manager'],
  'layer.write': ['annotator'],
  'ruling.write': ['adjudicator'],
  'entity.write': TEAM,
  'detection.manage': ['manager', 'adjudicator'],
  'scheme.manage': ['manager'],
  'member.manage': ['manager'],
  'export.manage': ['manager'],
};

const WRITE_ACTIONS = {
  layer: 'layer.write',
  rulings: 'ruling.write',
  entities: 'entity.write',
} as const;

/** A project, or something that belongs to one. */
export type Resource = Partial<Record<'projectId' | 'documentId' | 'trackId' | 'exportId', string>>;

export interface Membership {
  projectId: string;
  roles: Role[];
}

export function actionsOf(roles: readonly Role[]): Action[] {
  const actions = Object.keys(ALLOWED) as Action[];
  return actions.filter((action) => roles.some((role) => ALLOWED[action].includes(role)));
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
  const { projectId, documentId, trackId, exportId } = resource;
  if (!projectId && !documentId && !trackId && !exportId) return null;
  const project = {
    ...(projectId && { id: projectId }),
    ...(documentId && { documents: { some: { id: documentId } } }),
    ...(trackId && { documents: { some: { tracks: { some: { id: trackId } } } } }),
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
      `This needs the role of ${ALLOWED[action].join(' or ')}.`,
    );
  }
  return membership;
}

/** Throws unless the user may read the Yjs document. Only its owner ever writes a layer. */
export async function authoriseSync(
  db: Database,
  user: User,
  target: SyncTarget,
): Promise<{ projectId: string; writable: boolean }> {
  const { projectId, roles } = await authorise(db, user, 'document.read', target);
  const owns = target.kind !== 'layer' || target.ownerId === user.id;
  return { projectId, writable: owns && actionsOf(roles).includes(WRITE_ACTIONS[target.kind]) };
}
