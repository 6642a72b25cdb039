// Whether anything that was hidden after a candidate was frozen still shows in it: the cheap part,
// which routes use. The check itself is in later-check.ts.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Finding } from '@/lib/model/release';
import type { Release, Transaction } from '../db/database';
import { HttpError } from '../http/errors';
import type { Services } from '../api/services';
import { type LastLook, ReleaseFolder } from './folder';

/** A request waits this long for the check. Then it says that the check is still running. */
const WAIT_MS = 10_000;

export interface Later {
  findings: Finding[];
  /** Set while the findings are those of an earlier state. */
  isChecking?: true;
  /** Why the check cannot be made, as when a document of the project is damaged. */
  failure?: string;
}

/** It changes with every decision in the project, with a recording's offset and with a waiver. */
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

/** How far the project has come. Read it before the documents, so that no change is passed over. */
export async function positionOf(
  db: Transaction,
  { projectId, documentIds }: Release,
): Promise<Omit<LastLook, 'findings'>> {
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

/** The findings against all that was saved before the call. Call it outside any transaction. */
export async function laterFindingsOf(
  { db, storage, background }: Services,
  release: Release,
): Promise<Later> {
  // It may be done by the time that the caller reads it.
  if (release.status !== 'done') return { findings: [], isChecking: true };
  const known = await new ReleaseFolder(storage, release.id).read('restricted/later.json');
  const findings = known?.findings ?? [];
  if (release.supersededAt || known?.stamp === (await projectStampOf(db, release)))
    return { findings };
  const waiting = new AbortController();
  try {
    return await Promise.race([
      background.run('checkLater', release.id).then((found): Later => ({ findings: found })),
      sleep<Later>(WAIT_MS, { findings, isChecking: true }, { signal: waiting.signal }),
    ]);
  } catch (error) {
    if (!(error instanceof HttpError) || error.code !== 'unreadable') throw error;
    return {
      findings,
      failure: `It cannot be checked against the latest decisions. ${error.message}`,
    };
  } finally {
    waiting.abort();
  }
}
