// Cheap ways to tell whether a project has changed since a candidate was last checked.
import type { Release, Transaction } from '../db/database';
import type { LastCheck } from './folder';

/**
 * A stamp that changes with every decision in the project, every recording's offset and every
 * waiver's reason.
 */
export async function projectStampOf(
  db: Transaction,
  { id, projectId }: Pick<Release, 'id' | 'projectId'>,
): Promise<string> {
  const [row] = await db.$queryRaw<{ stamp: string }[]>`
    SELECT md5(concat_ws(' ',
      (SELECT concat_ws(' ', count(*), sum(changes)) FROM "NameEntry" WHERE "projectId" = ${projectId}),
      (SELECT concat_ws(' ', names, settings) FROM "ProjectRevisions" WHERE "projectId" = ${projectId}),
      (SELECT string_agg(t."offset"::text, ' ' ORDER BY t.id)
        FROM "Track" t JOIN "Document" d ON d.id = t."documentId" WHERE d."projectId" = ${projectId}),
      (SELECT string_agg(DISTINCT reason, ' ' ORDER BY reason) FROM "Waiver" WHERE "releaseId" = ${id})
    )) AS stamp`;
  return row!.stamp;
}

/**
 * The index's revision and the documents' stamps. Read them before the documents, so that no change
 * is passed over.
 */
export async function checkpointOf(
  db: Transaction,
  { projectId, documentIds }: Release,
): Promise<Omit<LastCheck, 'findings'>> {
  const revisions = await db.projectRevisions.findUnique({ where: { projectId } });
  const rows = await db.$queryRaw<{ id: string; stamp: string }[]>`
    SELECT "documentId" AS id, concat_ws(' ', changes,
      (SELECT string_agg("offset"::text, ' ' ORDER BY id) FROM "Track" WHERE "documentId" = e."documentId")
    ) AS stamp
    FROM "NameEntry" e WHERE "documentId" = ANY(${documentIds})`;
  return {
    revision: revisions?.names ?? 0,
    stamps: Object.fromEntries(rows.map(({ id, stamp }) => [id, stamp])),
  };
}
