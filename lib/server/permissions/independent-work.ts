// An annotator is "blind" on an independent document until they finish it: they see only their own
// work. This file says who is blind where, and records how independent each layer really was.
import type { Visibility } from '@/lib/model/api';
import { type Basis, weakestOf } from '@/lib/model/finish';
import type { Database, Transaction } from '../db/database';
import { HttpError } from '../http/errors';
import type { Membership } from './membership';
import { actionsOf } from './roles';
import type { User } from './user';

/**
 * Each annotator with each document on which they are blind. Someone who is not assigned to a
 * document that has assignees is not blind on it if they are a manager or adjudicator, or once all
 * the assignees have finished.
 */
export function blindAnnotatorsIn(
  db: Transaction,
  projectId: string,
  userId?: string,
): Promise<{ documentId: string; userId: string }[]> {
  return db.$queryRaw`
    SELECT d.id AS "documentId", m."userId"
    FROM "Document" d JOIN "Member" m USING ("projectId")
    WHERE d."projectId" = ${projectId} AND d.mode = 'independent' AND 'annotator' = ANY(m.roles)
      AND (${userId ?? null}::text IS NULL OR m."userId" = ${userId ?? null})
      AND NOT EXISTS (SELECT FROM "Finish" f WHERE f."documentId" = d.id AND f."userId" = m."userId")
      AND COALESCE((
        SELECT bool_or(a."userId" = m."userId")
          OR (bool_or(f."userId" IS NULL) AND NOT m.roles && '{manager,adjudicator}'::"Role"[])
        FROM "Assignment" a LEFT JOIN "Finish" f USING ("documentId", "userId")
        WHERE a."documentId" = d.id
      ), true)`;
}

/**
 * Notes on each layer of these documents the most that its owner can have seen so far. Call it
 * before a change that may make someone blind, so that work done in sight of others is not later
 * reported as independent.
 */
export async function noteExposure(
  db: Transaction,
  projectId: string,
  documentIds: readonly string[],
): Promise<void> {
  const blind = new Set(
    (await blindAnnotatorsIn(db, projectId)).map(
      ({ documentId, userId }) => `${documentId} ${userId}`,
    ),
  );
  const documents = await db.document.findMany({
    where: { projectId, id: { in: [...documentIds] } },
    include: {
      syncDocuments: {
        where: { name: { startsWith: 'layer:' } },
        include: { _count: { select: { updates: true } } },
      },
    },
  });
  for (const { id, withProposals, syncDocuments: layers } of documents) {
    for (const layer of layers) {
      const isBlind = blind.has(`${id} ${layer.ownerId}`);
      const othersWorked = layers.some((other) => other !== layer && other._count.updates > 0);
      const seen: Basis[] = [layer.basis];
      if (withProposals || !isBlind) seen.push('proposals');
      if (othersWorked && !isBlind) seen.push('together');
      const basis = weakestOf(seen);
      if (basis !== layer.basis)
        await db.syncDocument.update({ where: { name: layer.name }, data: { basis } });
    }
  }
}

/** How independently an annotator has worked on a document. Call it just before they finish. */
export async function basisOf(
  db: Transaction,
  projectId: string,
  documentId: string,
  ownerId: string,
): Promise<Basis> {
  const blind = await blindAnnotatorsIn(db, projectId, ownerId);
  if (!blind.some((each) => each.documentId === documentId)) return 'together';
  const { withProposals, syncDocuments } = await db.document.findUniqueOrThrow({
    where: { id: documentId },
    include: { syncDocuments: { where: { ownerId, name: { startsWith: 'layer:' } } } },
  });
  return weakestOf([
    withProposals ? 'proposals' : 'alone',
    ...syncDocuments.map(({ basis }) => basis),
  ]);
}

/** The independent documents that an annotator has yet to finish, and so sees only their own work on. */
export async function blindDocuments(
  db: Database,
  user: User,
  { projectId, roles }: Membership,
): Promise<string[]> {
  if (!actionsOf(roles).includes('layer.write')) return [];
  return (await blindAnnotatorsIn(db, projectId, user.id)).map(({ documentId }) => documentId);
}

/**
 * What someone sees who is blind on these documents. Entities belong to the whole project, so any
 * one blind document hides them all.
 */
export function visibilityOf(blind: readonly string[], documentId?: string): Visibility {
  return { colleagues: !documentId || !blind.includes(documentId), entities: blind.length === 0 };
}

export function finishYourOwnFirst(): HttpError {
  return new HttpError(403, 'independent', 'Finish your own independent work first.');
}
