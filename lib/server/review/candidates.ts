// The candidates that a reviewer may see.
import { releaseOptionsSchema } from '@/lib/model/release';
import type { CandidateView } from '@/lib/model/review';
import { decideRelease, type FactsFor, refusal } from '@/lib/release/rules';
import type { Call } from '../api/route';
import { lockProject, type Release, type ReviewLink, type Transaction } from '../db/database';
import { notFound } from '../http/errors';
import {
  enforce,
  inspectRelease,
  laterFindingsOf,
  refusalError,
  ReleaseFolder,
  releaseStateOf,
  waivedAmong,
  withWaivers,
} from '../releases';

export type ReviewCall = Call & { link: ReviewLink };

/** The documents of a candidate that a link opens. */
export function documentsFor(link: ReviewLink, release: Release): string[] {
  const allowed = new Set(link.documentIds);
  return release.documentIds.filter((id) => allowed.has(id));
}

/** The candidate in the route's path. Throws unless this reviewer may answer it. */
async function candidateIn(db: Transaction, { link, param }: ReviewCall): Promise<Release> {
  const where = { id: param('releaseId'), projectId: link.projectId };
  const release = await db.release.findFirst({ where });
  if (!release) throw refusalError([refusal('review-closed')]);
  enforce('answer-review', { release: releaseStateOf(release), link });
  return release;
}

async function readingFacts(call: ReviewCall, release: Release): Promise<FactsFor['read-review']> {
  const later = await laterFindingsOf(call, release);
  const findings = await withWaivers(call.db, release.id, later.findings);
  return { release: releaseStateOf(release), link: call.link, laterCheck: { ...later, findings } };
}

/** The candidates that this reviewer may read, the latest first. */
export async function readableCandidates(call: ReviewCall): Promise<Release[]> {
  const { db, link } = call;
  const where = { projectId: link.projectId };
  const readable: Release[] = [];
  for (const release of await db.release.findMany({ where, orderBy: { number: 'desc' } })) {
    // This is asked first, since the facts for reading can take a check of all the files.
    if (!decideRelease('answer-review', { release: releaseStateOf(release), link }).isAllowed)
      continue;
    const verdict = decideRelease('read-review', await readingFacts(call, release));
    // A list without a candidate that is only being checked would say that there is nothing to do.
    if (verdict.reasons[0]?.code === 'review-paused') throw refusalError(verdict.reasons);
    if (verdict.isAllowed) readable.push(release);
  }
  return readable;
}

/** The folder of the candidate in the route's path, if the reviewer may read or mark its document. */
export async function folderWithDocument(
  call: ReviewCall,
  to: 'read' | 'mark' = 'read',
): Promise<ReleaseFolder> {
  const release = await candidateIn(call.db, call);
  if (!documentsFor(call.link, release).includes(call.param('documentId'))) throw notFound();
  if (to === 'read') enforce('read-review', await readingFacts(call, release));
  return new ReleaseFolder(call.storage, release.id);
}

export async function candidateView(call: ReviewCall, release: Release): Promise<CandidateView> {
  const { db, storage, link } = call;
  const { id, hash, access, options } = release;
  const { findings, reviewers } = (await inspectRelease(call, id)).detail;
  const marks = await db.reviewMark.findMany({
    where: { releaseId: id, linkId: link.id },
    orderBy: { createdAt: 'asc' },
  });
  const { documents } = await new ReleaseFolder(storage, id).need('package.json');
  const own = new Set(documentsFor(link, release));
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

/** Runs under the project's lock, so that a verdict cannot arrive in the middle of publishing. */
export function whileOpen<T>(
  call: ReviewCall,
  work: (tx: Transaction, release: Release) => Promise<T>,
): Promise<T> {
  return call.db.$transaction(async (tx) => {
    await lockProject(tx, call.link.projectId);
    return work(tx, await candidateIn(tx, call));
  });
}
