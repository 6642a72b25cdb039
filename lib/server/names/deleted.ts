// The names of deleted documents. They stay hidden in the other documents until a manager removes
// them.
import type { DeletedName } from '@/lib/model/api';
import { type Name, nameKey } from '@/lib/model/entity';
import type { DocumentNames, HiddenName } from '@/lib/model/hidden-names';
import { counted } from '@/lib/text/plural';
import { audit, type AuditEvent } from '../audit';
import type { Background } from '../background/background';
import { addEntry, raiseRevision } from '../changes';
import type { Transaction } from '../db/database';
import { blindAnnotatorsIn } from '../permissions';
import type { Stores } from '../storage/stores';
import { refreshEntry, UnindexedError } from './make-entry';

/** A project's deleted documents, but for those that are withheld from whoever asks. */
interface Deleted {
  projectId: string;
  leftOut: string[];
}

function hiddenIn(names: string | null): HiddenName[] {
  return names === null ? [] : (JSON.parse(names) as DocumentNames).hidden;
}

/** An entry that has nothing but these names. Without any, the entry is removed. */
function onlyHidden(hidden: HiddenName[]): string | null {
  const names: DocumentNames = { hidden, kept: [], takenWords: [] };
  return hidden.length > 0 ? JSON.stringify(names) : null;
}

/**
 * Brings a document's entry up to date. A damaged document must still be deletable, so its entry
 * then stays as it was last made.
 */
export async function refreshBeforeDeleting(stores: Stores, documentId: string): Promise<void> {
  await addEntry(stores.db, documentId);
  await refreshEntry(stores, documentId).catch((error: unknown) => {
    if (!(error instanceof UnindexedError)) throw error;
  });
}

/**
 * Keeps a document's hidden names in the index. Call it in the transaction that deletes the
 * document, before its decisions go.
 */
export async function keepNamesOf(
  background: Background,
  tx: Transaction,
  projectId: string,
  documentId: string,
): Promise<void> {
  // These locks stop further saves, so the entry has every name for which a page has shown "Saved".
  await tx.$executeRaw`SELECT 1 FROM "Document" WHERE id = ${documentId} FOR UPDATE`;
  await tx.$executeRaw`SELECT 1 FROM "SyncDocument" WHERE "documentId" = ${documentId} FOR UPDATE`;
  await background.run(refreshBeforeDeleting, documentId);
  const blind = (await blindAnnotatorsIn(tx, projectId)).filter(
    (each) => each.documentId === documentId,
  );
  const revision = await raiseRevision(tx, projectId, 'names');
  const where = { documentId, deletedAt: null };
  const entry = await tx.nameEntry.findUnique({ where });
  if (!entry) return;
  await tx.nameEntry.update({
    where,
    data: {
      ...{ revision, corrections: null, version: null, deletedAt: new Date() },
      names: onlyHidden(hiddenIn(entry.names)),
      blindUserIds: blind.map(({ userId }) => userId),
    },
  });
}

/** Empties a project's entries. The rows stay, so that browsers learn to drop their copies. */
export async function removeEntries(tx: Transaction, projectId: string): Promise<void> {
  const revision = await raiseRevision(tx, projectId, 'names');
  await tx.nameEntry.updateMany({
    where: { projectId },
    data: { revision, names: null, corrections: null, version: null, blindUserIds: [] },
  });
}

async function deletedEntries(
  tx: Transaction,
  { projectId, leftOut }: Deleted,
): Promise<{ documentId: string; deletedAt: Date; hidden: HiddenName[] }[]> {
  const rows = await tx.nameEntry.findMany({
    where: { projectId, deletedAt: { not: null }, names: { not: null } },
    orderBy: { deletedAt: 'desc' },
    select: { documentId: true, deletedAt: true, names: true },
  });
  const withheld = new Set(leftOut);
  return rows.flatMap(({ documentId, deletedAt, names }) =>
    withheld.has(documentId) ? [] : { documentId, deletedAt: deletedAt!, hidden: hiddenIn(names) },
  );
}

/** Each name once, the latest deletion first. */
export async function deletedNamesIn({ db }: Stores, which: Deleted): Promise<DeletedName[]> {
  const names = new Map<string, DeletedName>();
  for (const { deletedAt, hidden } of await deletedEntries(db, which))
    for (const { name, category } of hidden) {
      const key = nameKey({ name, category });
      if (!names.has(key)) names.set(key, { name, category, deletedAt: deletedAt.toISOString() });
    }
  return [...names.values()];
}

/** Takes names out of the entries of deleted documents. One that is in none is passed over. */
export async function forgetDeletedNames(
  { db }: Stores,
  { names, actor, ...which }: Deleted & { names: Name[]; actor: AuditEvent['actor'] },
): Promise<void> {
  const { projectId } = which;
  const going = new Set(names.map(nameKey));
  const stays = (name: Name): boolean => !going.has(nameKey(name));
  await db.$transaction(async (tx) => {
    const revision = await raiseRevision(tx, projectId, 'names');
    const gone = new Set<string>();
    for (const { documentId, hidden } of await deletedEntries(tx, which)) {
      if (hidden.every(stays)) continue;
      for (const name of hidden) if (!stays(name)) gone.add(nameKey(name));
      const left = hidden
        .filter(stays)
        .map((name) => ({ ...name, spellsOut: name.spellsOut?.filter(stays) }));
      const data = { revision, names: onlyHidden(left) };
      await tx.nameEntry.update({ where: { documentId }, data, select: { documentId: true } });
    }
    const subject = { detail: counted(gone.size, 'name') };
    if (gone.size > 0) await audit(tx, { projectId, actor, action: 'names.let-go', subject });
  });
}
