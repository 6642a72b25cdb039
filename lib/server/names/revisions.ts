// A project counts its changes, so that readers can ask what is new. A sequence would not do: its
// numbers can be committed out of order, and a reader would pass over the one that came late.
import { sql, type Sql, type Transaction } from '../db';

export type Counted = 'names' | 'labels' | 'settings';

/** Gives the next `revision`, and makes other writers wait for the commit. Lock no entry before it. */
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
