// The changes that a browser's copy of the index lacks. Entries and labels are passed on as the
// JSON text that PostgreSQL gives, unparsed, so a large project costs the server's thread little.
import type { IndexChanges } from '@/lib/collab/index-copy';
import { type Database, sql } from '../db/database';
import { tokenHash } from '../runtime/secrets';
import type { Withheld } from './withheld';

/**
 * A stamp is the reader's scope (see `scopeOf`), and the revisions of names, labels and settings.
 */
export const STAMP_PATTERN = /^([\w-]+)\.(\d{1,9})\.(\d{1,9})\.(\d{1,9})$/;
const SCOPE_LENGTH = 16;

interface Question {
  projectId: string;
  userId: string;
  withheld: Withheld;
  since?: string;
  /** The id of the last document on the page before. */
  after?: string;
  limit?: number;
}

/**
 * A hash of the installation, the person and what is withheld from them. If any of these changes,
 * as after a restore, their old stamp is void and they get the whole index.
 */
async function scopeOf(db: Database, { userId, withheld }: Question): Promise<string> {
  const { id } = await db.installation.findFirstOrThrow();
  return tokenHash([id, userId, ...withheld.all.toSorted()].join()).slice(0, SCOPE_LENGTH);
}

function entriesAfter(
  db: Database,
  { projectId, withheld, after = '', limit }: Question,
  revision?: number,
): Promise<{ id: string; json: string | null }[]> {
  return db.$queryRaw`
    SELECT "documentId" AS id,
      format('{"documentId":"%s","addedAt":%s,%s', "documentId",
        (extract(epoch FROM "addedAt") * 1000)::bigint,
        CASE WHEN "deletedAt" IS NOT NULL THEN '"isDeleted":true,' END) || substr(names, 2) AS json
    FROM (
      SELECT * FROM "NameEntry"
      WHERE "projectId" = ${projectId} AND "documentId" > ${after}
        AND ${revision === undefined ? sql`names IS NOT NULL` : sql`revision > ${revision}`}
        AND "documentId" <> ALL(${withheld.all}::text[])
      ORDER BY "documentId" LIMIT ${limit ?? null}::int
    ) page ORDER BY id`;
}

async function labelsJson(db: Database, { projectId, withheld }: Question): Promise<string> {
  // A name can be guessed from its entity's id, so a blind annotator gets no labels.
  if (withheld.blind.length > 0) return '[]';
  const [row] = await db.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(l ORDER BY category, number)::text AS json
    FROM (SELECT category, number, "entityId" FROM "Label" WHERE "projectId" = ${projectId}) l`;
  return row?.json ?? '[]';
}

/** A page of `IndexChanges` as JSON. `cursorAfter` makes the cursor of the page that follows. */
export async function changesJson(
  db: Database,
  question: Question,
  cursorAfter: (documentId: string) => string,
): Promise<string> {
  const { projectId, withheld, since = '', after, limit } = question;
  const scope = await scopeOf(db, question);
  // The revisions are read before the entries, so a change in between is sent twice and not missed.
  const revisions = await db.projectRevisions.findUnique({ where: { projectId } });
  const now = [revisions?.names ?? 0, revisions?.labels ?? 0, revisions?.settings ?? 0];
  const [, knownScope, ...numbers] = STAMP_PATTERN.exec(since) ?? [];
  const isOfUse = knownScope === scope && numbers.every((each, at) => Number(each) <= now[at]!);
  const known = isOfUse ? numbers.map(Number) : [];
  const [, hasNewLabels, hasNewSettings] = now.map((each, at) => each !== known[at]);

  const rows = await entriesAfter(db, question, known[0]);
  const isLast = rows.length !== limit;
  const small: Omit<IndexChanges, 'items'> = {
    stamp: [scope, ...now].join('.'),
    ...(!isOfUse && !after && { afresh: { withheld: withheld.blind } }),
    ...(hasNewSettings && { hasNewSettings }),
    removed: rows.flatMap(({ id, json }) => (json ? [] : id)),
    ...(limit && { next: isLast ? null : cursorAfter(rows.at(-1)!.id) }),
  };
  const items = rows.flatMap(({ json }) => json ?? []).join();
  const labels = isLast && hasNewLabels ? `"labels":${await labelsJson(db, question)},` : '';
  return `{"items":[${items}],${labels}${JSON.stringify(small).slice(1)}`;
}
