// Deleting for good. The rows go first, and their ids are noted in `Deletion`. So files that a
// crash leaves behind are found again, and devices can ask what to drop.
import { syncName } from '@/lib/collab/names';
import type { Services } from '../api/services';
import { audit, type AuditEvent, SOTTO } from '../audit';
import { raiseRevision } from '../changes';
import { lockProject, type Release, type Transaction } from '../db/database';
import { keepNamesOf, removeEntries } from '../names';
import { updateReleaseStages } from '../progress';
import { removeDeletedFiles } from '../storage/removal';

type Parts = Pick<Services, 'db' | 'storage' | 'sync'>;
type Deleter = Parts & { user: AuditEvent['actor'] };

const TIMEOUT_MS = 10 * 60 * 1000;

async function note(tx: Transaction, rows: readonly { id: string }[]): Promise<void> {
  await tx.deletion.createMany({ data: rows.map(({ id }) => ({ id })), skipDuplicates: true });
}

async function deleting(
  parts: Parts,
  projectId: string,
  work: (tx: Transaction) => Promise<void>,
): Promise<void> {
  const members = await parts.db.member.findMany({ where: { projectId } });
  await parts.db.$transaction(
    async (tx) => {
      await lockProject(tx, projectId);
      await work(tx);
      await updateReleaseStages(tx, projectId);
    },
    { timeout: TIMEOUT_MS },
  );
  parts.sync.reauthorise(members.map(({ userId }) => userId));
  parts.sync.announceDeletion();
  await removeDeletedFiles(parts);
}

/**
 * Deletes one document, or all of a project's, with the exports and candidates that hold them. A
 * published release stays, without its restricted part.
 */
async function dropDocuments(tx: Transaction, projectId: string, id?: string): Promise<void> {
  const documents = await tx.document.findMany({ where: { projectId, id }, select: { id: true } });
  const ids = documents.map((each) => each.id);
  const derived = { projectId, ...(id && { documentIds: { has: id } }) };
  await note(tx, [
    ...documents,
    ...(await tx.export.findMany({ where: derived })),
    ...(await tx.release.findMany({ where: { ...derived, publishedAt: null } })),
  ]);
  await tx.export.deleteMany({ where: derived });
  await tx.release.deleteMany({ where: { ...derived, publishedAt: null } });
  await tx.reviewMark.deleteMany({ where: { documentId: { in: ids } } });
  await tx.document.deleteMany({ where: { id: { in: ids } } });
}

export function deleteDocument(
  parts: Deleter & Pick<Services, 'background'>,
  projectId: string,
  documentId: string,
): Promise<void> {
  return deleting(parts, projectId, async (tx) => {
    await keepNamesOf(parts.background, tx, projectId, documentId);
    await dropDocuments(tx, projectId, documentId);
    await audit(tx, {
      projectId,
      actor: parts.user,
      action: 'document.delete',
      subject: { documentId },
    });
  });
}

export async function deleteRelease(
  { db, storage, sync, user }: Deleter,
  { id, projectId, number }: Release,
): Promise<void> {
  await db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    await note(tx, [await tx.release.delete({ where: { id } })]);
    await updateReleaseStages(tx, projectId);
    await audit(tx, {
      projectId,
      actor: user,
      action: 'release.delete',
      subject: { detail: `no. ${number}` },
    });
  });
  sync.announceDeletion();
  await removeDeletedFiles({ db, storage });
}

export async function deleteExport({ db, storage, user }: Deleter, id: string): Promise<void> {
  await db.$transaction(async (tx) => {
    const { projectId } = await tx.export.delete({ where: { id } });
    await note(tx, [{ id }]);
    await audit(tx, { projectId, actor: user, action: 'export.delete' });
  });
  await removeDeletedFiles({ db, storage });
}

export function deleteProject(parts: Parts, projectId: string): Promise<void> {
  return deleting(parts, projectId, async (tx) => {
    await dropDocuments(tx, projectId);
    await removeEntries(tx, projectId);
    await note(tx, [{ id: projectId }, ...(await tx.release.findMany({ where: { projectId } }))]);
    await tx.project.delete({ where: { id: projectId } });
  });
}

/** Deletes all that quotes the project's originals. Its releases, consent and logs stay. */
export function deleteOriginals(parts: Parts, projectId: string, now: Date): Promise<void> {
  return deleting(parts, projectId, async (tx) => {
    // The date is checked again under the lock, since a manager may just have put it off.
    const due = { id: projectId, originalsDeletedAt: null, deleteOriginalsAt: { lte: now } };
    const { count } = await tx.project.updateMany({
      where: due,
      data: { originalsDeletedAt: new Date(), detection: { version: 1 } },
    });
    if (count === 0) return;
    await dropDocuments(tx, projectId);
    await removeEntries(tx, projectId);
    await note(tx, [{ id: projectId }]);
    await tx.syncDocument.deleteMany({
      where: { name: syncName({ kind: 'entities', projectId }) },
    });
    await tx.reviewVerdict.updateMany({ where: { link: { projectId } }, data: { comment: '' } });
    await tx.listedName.deleteMany({ where: { projectId } });
    await tx.label.deleteMany({ where: { projectId } });
    await raiseRevision(tx, projectId, 'labels');
    await raiseRevision(tx, projectId, 'settings');
    await tx.diaryEntry.deleteMany({ where: { projectId } });
    await audit(tx, { projectId, actor: SOTTO, action: 'originals.delete' });
  });
}
