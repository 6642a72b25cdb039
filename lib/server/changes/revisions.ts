// A project counts its changes, so that readers can ask what is new. A sequence would not do: its
// numbers can be committed out of order, and a reader would pass over the one that came late.
import type { Revisions } from '@/lib/collab/messages';
import { type Sql, sql, type Transaction } from '../db/database';

type Counted = keyof Revisions;

/**
 * SQL that raises one revision, and returns that of names as `revision`. Other writers wait for the
 * commit. Lock no entry before it, or two writers can deadlock.
 */
export function nextRevision(projectId: string, counted: Counted): Sql {
  const [names, labels, settings] = ['names', 'labels', 'settings'].map((each) =>
    Number(each === counted),
  );
  return sql`
    INSERT INTO "ProjectRevisions" AS r ("projectId", names, labels, settings)
    SELECT id, ${names}::int, ${labels}::int, ${settings}::int FROM "Project" WHERE id = ${projectId}
    ON CONFLICT ("projectId") DO UPDATE SET names = r.names + excluded.names,
      labels = r.labels + excluded.labels, settings = r.settings + excluded.settings
    RETURNING names AS revision`;
}

/** Call it in the transaction that makes the change. Gives the revision of names. */
export async function raiseRevision(
  tx: Transaction,
  projectId: string,
  counted: Counted,
): Promise<number> {
  const [row] = await tx.$queryRaw<{ revision: number }[]>(nextRevision(projectId, counted));
  return row?.revision ?? 0;
}

/** Each project's revisions. That of names is the last at which an entry really changed. */
export async function revisionsOf(
  db: Transaction,
  projectIds: string[],
): Promise<Map<string, Revisions>> {
  const rows = await db.$queryRaw<(Revisions & { id: string })[]>`
    SELECT id, COALESCE(r.labels, 0) AS labels, COALESCE(r.settings, 0) AS settings,
      (SELECT COALESCE(max(revision), 0) FROM "NameEntry" WHERE "projectId" = id) AS names
    FROM unnest(${projectIds}::text[]) id LEFT JOIN "ProjectRevisions" r ON r."projectId" = id`;
  return new Map(rows.map(({ id, ...revisions }) => [id, revisions]));
}
