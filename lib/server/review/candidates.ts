// The candidates that a reviewer may see.
import { releaseOptionsSchema } from '@/lib/model/release';
import type { CandidateView } from '@/lib/model/review';
import type { Call } from '../api/route';
import {
  type Database,
  lockProject,
  type Release,
  type ReviewLink,
  type Transaction,
} from '../db/database';
import { HttpError, notFound } from '../http/errors';
import { laterFindingsOf, releaseDetailOf, ReleaseFolder, waivedAmong } from '../releases';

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

export type ReviewCall = Call & { link: ReviewLink };

function closed(): HttpError {
  return new HttpError(
    404,
    'not-found',
    'This version is no longer open for review. Reload the page.',
  );
}

async function candidateIn({
  db,
  link,
  param,
}: Pick<ReviewCall, 'link' | 'param'> & { db: Transaction }): Promise<Release> {
  const [release] = await candidatesFor(db, link, param('releaseId'));
  if (!release) throw closed();
  return release;
}

/** Whether this reviewer's documents show something that was hidden since, and is not waived. */
export async function isOutdated(
  call: ReviewCall,
  { id: releaseId, documentIds }: Release,
): Promise<boolean> {
  const { db } = call;
  const whole = await db.release.findUniqueOrThrow({ where: { id: releaseId } });
  const { findings, isChecking, failure } = await laterFindingsOf(call, whole);
  if (isChecking || failure)
    throw new HttpError(503, 'checking', 'This version is being checked. Try again later.');
  const own = new Set(documentIds);
  const ids = findings.flatMap(({ id, documentId }) =>
    !documentId || own.has(documentId) ? id : [],
  );
  if (ids.length === 0) return false;
  return (await db.waiver.count({ where: { releaseId, findingId: { in: ids } } })) < ids.length;
}

/** An objection is taken even to a candidate that can no longer be read. */
export async function folderWithDocument(
  call: ReviewCall,
  to: 'read' | 'mark' = 'read',
): Promise<ReleaseFolder> {
  const release = await candidateIn(call);
  if (!release.documentIds.includes(call.param('documentId'))) throw notFound();
  if (to === 'read' && (await isOutdated(call, release))) throw closed();
  return new ReleaseFolder(call.storage, release.id);
}

export async function candidateView(
  call: ReviewCall,
  { id, hash, access, options, documentIds }: Release,
): Promise<CandidateView> {
  const { db, storage, link } = call;
  const { findings, reviewers } = await releaseDetailOf(call, id);
  const marks = await db.reviewMark.findMany({
    where: { releaseId: id, linkId: link.id },
    orderBy: { createdAt: 'asc' },
  });
  const { documents } = await new ReleaseFolder(storage, id).need('package.json');
  const own = new Set(documentIds);
  return {
    ...{ id, hash: hash!, access, title: releaseOptionsSchema.parse(options).title },
    documents: documents.filter((each) => own.has(each.id)),
    waived: waivedAmong(findings.filter(({ documentId }) => !documentId || own.has(documentId))),
    marks: marks.map(({ id: markId, documentId, passage, start, end, comment }) => {
      return {
        id: markId,
        documentId,
        passage,
        comment,
        time: start === null ? null : { start, end: end! },
      };
    }),
    verdict: reviewers.find((each) => each.id === link.id)?.verdict,
  };
}

/** Runs under the project's lock, so that a word cannot arrive in the middle of publishing. */
export function whileOpen<T>(
  call: ReviewCall,
  work: (tx: Transaction, release: Release) => Promise<T>,
): Promise<T> {
  return call.db.$transaction(async (tx) => {
    await lockProject(tx, call.link.projectId);
    return work(tx, await candidateIn({ ...call, db: tx }));
  });
}
