// The state of each document's work, as far as SQL can tell it without reading a layer.
import { groupBy } from '@/lib/model/group-by';
import type { Summary } from '@/lib/model/progress';
import { sum } from '@/lib/model/sum';
import type { Database } from '../db/database';
import { stampOf } from '../detection';

/** Raise this when the way of counting changes, so that all documents are counted again. */
const COUNTING_VERSION = 2;
/**
 * The least time between two counts of a document. It grows with the document's size, so that
 * counting never fills the server.
 */
const REST_MS = 1000;
const REST_MS_PER_WORD = 0.5;

/** What a `DocumentSummary` holds. */
export interface StoredCounts {
  at: number;
  /**
   * A stamp of the whole project at that time, since a name hidden elsewhere is hidden here too.
   */
  projectStamp: string;
  summary?: Summary;
  error?: string;
}

interface Activity {
  documentId: string | null;
  name: string;
  ownerId: string | null;
  lastId: string;
  firstAt: Date;
  lastAt: Date;
}

function activityIn(db: Database, projectId: string): Promise<Activity[]> {
  return db.$queryRaw`
    SELECT s."documentId", s.name, s."ownerId",
      latest.id::text AS "lastId", earliest."createdAt" AS "firstAt", latest."createdAt" AS "lastAt"
    FROM "SyncDocument" s,
      LATERAL (SELECT "createdAt" FROM "SyncUpdate" WHERE name = s.name ORDER BY name, id LIMIT 1) earliest,
      LATERAL (SELECT id, "createdAt" FROM "SyncUpdate" WHERE name = s.name ORDER BY name DESC, id DESC LIMIT 1) latest
    WHERE s."projectId" = ${projectId} AND s.name NOT LIKE 'comments:%'
    ORDER BY s.name`;
}

async function rowsOf(db: Database, projectId: string) {
  const where = { document: { projectId } };
  const [project, documents, activity, tracks, finishes, assignments, summaries] =
    await Promise.all([
      db.project.findUniqueOrThrow({
        where: { id: projectId },
        include: { listedNames: { orderBy: { name: 'asc' } } },
      }),
      db.document.findMany({ where: { projectId }, orderBy: { createdAt: 'asc' } }),
      activityIn(db, projectId),
      db.track.findMany({ where, select: { documentId: true, duration: true, addedAt: true } }),
      db.finish.findMany({ where, orderBy: { createdAt: 'asc' }, omit: { lastUpdateId: true } }),
      db.assignment.findMany({ where, orderBy: [{ createdAt: 'asc' }, { userId: 'asc' }] }),
      db.documentSummary.findMany({ where }),
    ]);
  function byDocument<T extends { documentId: string | null }>(
    rows: T[],
  ): (id: string | null) => T[] {
    const groups = groupBy(rows, ({ documentId }) => documentId);
    return (id) => groups.get(id) ?? [];
  }
  const [activityOf, tracksOf, finishesOf] = [
    byDocument(activity),
    byDocument(tracks),
    byDocument(finishes),
  ];
  const [assignmentsOf, summariesOf] = [byDocument(assignments), byDocument(summaries)];
  return {
    project,
    decidingIds: activity
      .filter(({ name }) => !name.startsWith('reading:'))
      .map(({ lastId }) => lastId),
    documents: documents.map((document) => ({
      ...document,
      activity: activityOf(document.id),
      tracks: tracksOf(document.id),
      finishes: finishesOf(document.id),
      assignments: assignmentsOf(document.id),
      stored: summariesOf(document.id)[0],
    })),
  };
}

type Rows = Awaited<ReturnType<typeof rowsOf>>;

export type DocumentState = Omit<Rows['documents'][0], 'stored'> & {
  stamp: string;
  counted?: StoredCounts;
  /** Whether the document itself has changed since it was counted. */
  isStale: boolean;
  isDue: boolean;
};

export async function statesOf(
  db: Database,
  projectId: string,
): Promise<{ project: Rows['project']; projectStamp: string; states: DocumentState[] }> {
  const { project, documents, decidingIds } = await rowsOf(db, projectId);
  const { language, detection, scheme, listedNames } = project;
  const finishes = documents.map((each) => [
    each.mode,
    each.finishes.length,
    each.assignments.length,
  ]);
  const { _max: deletedNames } = await db.nameEntry.aggregate({
    where: { projectId, version: null },
    _max: { revision: true },
  });
  const settings = [language, detection, scheme, listedNames];
  const projectStamp = stampOf(...settings, decidingIds, finishes, deletedNames);
  const allWords = sum(documents, ({ wordCount }) => wordCount);
  const states = documents.map(({ stored, ...document }) => {
    const stamp = [
      COUNTING_VERSION,
      document.tracks.length,
      // Replacing a track leaves the number of tracks as it was, so their times are in the stamp
      // too.
      ...document.tracks.flatMap(({ addedAt }) => addedAt?.getTime() ?? []).sort((a, b) => a - b),
      ...document.activity.map(({ lastId }) => lastId),
      ...document.finishes.map(({ userId, basis }) => `${userId} ${basis}`),
    ].join();
    const counted = stored?.counts as StoredCounts | undefined;
    const isStale = stored?.stamp !== stamp;
    const restMs = isStale
      ? REST_MS + REST_MS_PER_WORD * document.wordCount
      : REST_MS * documents.length + REST_MS_PER_WORD * allWords;
    const hasRested = !counted || Math.abs(Date.now() - counted.at) >= restMs;
    const isOutdated = isStale || counted?.projectStamp !== projectStamp || !!counted.error;
    return { ...document, stamp, counted, isStale, isDue: hasRested && isOutdated };
  });
  return { project, projectStamp, states };
}
