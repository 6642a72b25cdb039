// The one place that says who may do what: for every route, media request and socket document.
import type { SyncTarget } from '@/lib/collab/names';
import type { Visibility } from '@/lib/model/api';
import type { PublicationView } from '@/lib/model/release';
import type { Action, Role } from '@/lib/model/role';
import type { User } from '../accounts/accounts';
import { blindPairs } from './independent-work';
import type { Database, Release, ReviewLink } from '../db/database';
import { HttpError, notFound } from '../http/errors';
import { tokenHash } from '../runtime/secrets';

const TEAM: readonly Role[] = ['manager', 'adjudicator', 'annotator'];

/** Reviewers never see an original. Being the installation's admin gives no right in a project. */
const ALLOWED: Record<Action, readonly Role[]> = {
  'project.view': [...TEAM, 'reviewer'],
  'document.read': TEAM,
  'document.add': TEAM,
  'document.manage': ['manager'],
  'layer.write': ['annotator'],
  'ruling.write': ['adjudicator'],
  'comment.write': TEAM,
  'entity.write': TEAM,
  'detection.manage': ['manager', 'adjudicator'],
  'scheme.manage': ['manager'],
  'member.manage': ['manager'],
  'progress.view': ['manager', 'adjudicator'],
  'progress.manage': ['manager'],
  'export.manage': ['manager'],
  'release.manage': ['manager'],
  'project.delete': ['manager'],
};

const WRITE_ACTIONS = {
  layer: 'layer.write',
  reading: 'layer.write',
  rulings: 'ruling.write',
  comments: 'comment.write',
  entities: 'entity.write',
} as const;

/** A project, or something that belongs to one. */
export type Resource = Partial<
  Record<'projectId' | 'documentId' | 'trackId' | 'exportId' | 'releaseId', string>
>;

export interface Membership {
  projectId: string;
  roles: Role[];
}

export function actionsOf(roles: readonly Role[]): Action[] {
  const actions = Object.keys(ALLOWED) as Action[];
  return actions.filter((action) => roles.some((role) => ALLOWED[action].includes(role)));
}

export function rolesFor(action: Action): readonly Role[] {
  return ALLOWED[action];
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
      `This needs the role of ${ALLOWED[action].join(' or ')}.`,
    );
  }
  return membership;
}

/** The independent documents that an annotator has yet to finish, and so sees only their own work on. */
export async function blindDocuments(
  db: Database,
  user: User,
  { projectId, roles }: Membership,
): Promise<string[]> {
  if (!actionsOf(roles).includes('layer.write')) return [];
  return (await blindPairs(db, projectId, user.id)).map(({ documentId }) => documentId);
}

/** The entities are the whole project's, so any one such document closes them. */
export function visibilityOf(blind: readonly string[], documentId?: string): Visibility {
  return { colleagues: !documentId || !blind.includes(documentId), entities: blind.length === 0 };
}

export function unfinished(): HttpError {
  return new HttpError(403, 'independent', 'Finish your own independent work first.');
}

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
    if (!sees) throw unfinished();
  }
  const mayWrite = actionsOf(membership.roles).includes(WRITE_ACTIONS[target.kind]);
  return {
    projectId: membership.projectId,
    writable: mayWrite && (isOwn || !('ownerId' in target)),
  };
}

/** Throws unless the token is that of a link which is still in force, and of `linkId` if given. */
export async function authoriseReviewer(
  db: Database,
  token: string,
  linkId?: string,
): Promise<ReviewLink> {
  const link = await db.reviewLink.findUnique({
    where: { tokenHash: tokenHash(token), revokedAt: null, expiresAt: { gt: new Date() } },
  });
  if (link && (linkId ?? link.id) === link.id) return link;
  throw new HttpError(410, 'spent', 'This link has expired or been withdrawn. Ask for a new one.');
}

/** The candidates that a link opens: those in review, with only the link's own documents in them. */
export async function candidatesFor(
  db: Pick<Database, 'release'>,
  link: ReviewLink,
  id?: string,
): Promise<Release[]> {
  const releases = await db.release.findMany({
    where: {
      id,
      projectId: link.projectId,
      documentIds: { hasSome: link.documentIds },
      reviewSince: { not: null },
      supersededAt: null,
      publishedAt: null,
    },
    orderBy: { number: 'desc' },
  });
  const allowed = new Set(link.documentIds);
  return releases.map((each) => ({
    ...each,
    documentIds: each.documentIds.filter((own) => allowed.has(own)),
  }));
}

/** What stands between a visitor and a published release, consent aside, and who they are. */
export async function gateOf(
  db: Database,
  release: Release,
  user: User | undefined,
  token: string,
): Promise<{ gate: PublicationView['gate']; by?: string }> {
  if (release.access === 'open') return { gate: 'none', by: user?.email };
  if (release.access === 'academic') {
    if (!user) return { gate: 'sign-in' };
    const isAcademic = (await db.user.count({ where: { id: user.id, isAcademic: true } })) > 0;
    return { gate: isAcademic ? 'none' : 'not-academic', by: user.email };
  }
  const request = await db.accessRequest.findUnique({
    where: { tokenHash: tokenHash(token), releaseId: release.id },
  });
  if (!request) return { gate: 'ask' };
  return {
    gate: request.granted ? 'none' : request.granted === null ? 'waiting' : 'refused',
    by: request.email,
  };
}
