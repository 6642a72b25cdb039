// Where a candidate stands: its findings, its reviewers, and what keeps it from being published.
import {
  type Finding,
  type Place,
  type ReleaseDetail,
  releaseOptionsSchema,
  type ReleaseView,
  type WaivedFinding,
} from '@/lib/model/release';
import { approvalBlockers, sharesDocument, withdrawnFrom } from '@/lib/release/approval';
import { consentFindings } from '@/lib/release/check/process';
import { counted } from '@/lib/text/plural';
import type { Release, Transaction } from '../db/database';
import type { Storage } from '../storage/storage';
import { ReleaseFolder } from './folder';
import type { LaterFindings } from './later';

/** With a transaction that has locked the project, the answer holds until that ends. */
interface Sources {
  db: Transaction;
  storage: Storage;
}

export function stageOf({ publishedAt, supersededAt, reviewSince }: Release): ReleaseView['stage'] {
  if (publishedAt) return 'published';
  if (supersededAt) return 'superseded';
  return reviewSince ? 'review' : 'candidate';
}

export function releaseViewOf(release: Release): ReleaseView {
  const { id, projectId, number, status, progress, step, error, access, documentIds, hash, bytes } =
    release;
  return {
    ...{ id, projectId, number, status, progress, step, error, access, documentIds, hash },
    stage: stageOf(release),
    options: releaseOptionsSchema.parse(release.options),
    bytes: bytes === null ? null : Number(bytes),
    createdAt: release.createdAt.toISOString(),
  };
}

export async function withdrawals(db: Transaction, release: Release): Promise<string[]> {
  const participants = await db.participant.findMany({ where: { projectId: release.projectId } });
  return withdrawnFrom(release, participants).map(({ name }) => `${name} has withdrawn consent.`);
}

async function findingsOf(
  { db, storage }: Sources,
  release: Release,
  later?: LaterFindings,
): Promise<Pick<ReleaseDetail, 'findings' | 'notices' | 'hasOriginals' | 'isChecking'>> {
  const { id, projectId, status, publishedAt } = release;
  const folder = new ReleaseFolder(storage, id);
  const check = status === 'done' ? await folder.read('restricted/check.json') : undefined;
  if (!check) return { findings: [], notices: [], hasOriginals: false };
  const documents = await db.$queryRaw<{ id: string; fileName: string }[]>`
    SELECT id, "fileName" FROM "Document" WHERE id = ANY(${release.documentIds})`;
  const participants = await db.participant.findMany({
    where: { projectId },
    orderBy: { createdAt: 'asc' },
  });
  const waivers = new Map(
    (await db.waiver.findMany({ where: { releaseId: id } })).map(({ findingId, reason, by }) => [
      findingId,
      { reason, by },
    ]),
  );
  const consent = consentFindings(
    release,
    new Map(documents.map((each) => [each.id, each.fileName])),
    participants,
  );
  const since = (later ?? (await folder.read('restricted/later.json')))?.findings ?? [];
  const findings = [...since, ...check.findings, ...consent]
    .map((finding: Finding) => ({ ...finding, waiver: waivers.get(finding.id) }))
    .filter(({ kind, waiver }) => waiver || !publishedAt || kind === 'later');
  const notices = later?.failure ? [later.failure, ...check.notices] : check.notices;
  return { findings, notices, hasOriginals: true, isChecking: later?.isChecking };
}

export function waivedAmong(findings: ReleaseDetail['findings']): WaivedFinding[] {
  return findings.flatMap(({ kind, waiver }) => (waiver ? { kind, reason: waiver.reason } : []));
}

/** What has to be settled before anyone outside the team sees the files. */
export function checkBlockers(
  {
    findings,
    hasOriginals,
    isChecking,
  }: Pick<ReleaseDetail, 'findings' | 'hasOriginals' | 'isChecking'>,
  later?: LaterFindings,
): string[] {
  if (!hasOriginals) return ['It has not been rendered and checked.'];
  const open = findings.filter(({ waiver }) => !waiver).length;
  return [
    ...(open > 0 ? [`The leak check has ${counted(open, 'open finding')}.`] : []),
    ...(isChecking ? ['It is being checked against the latest decisions. Wait for that.'] : []),
    ...(later?.failure ? [later.failure] : []),
  ];
}

/** Without `later`, it has what was hidden afterwards as that was last found. */
export async function releaseDetailOf(
  sources: Sources,
  releaseId: string,
  later?: LaterFindings,
): Promise<ReleaseDetail> {
  const { db } = sources;
  const { project, marks, requests, _count, ...release } = await db.release.findUniqueOrThrow({
    where: { id: releaseId },
    include: {
      project: true,
      marks: { orderBy: { createdAt: 'asc' } },
      requests: { orderBy: { createdAt: 'asc' } },
      _count: { select: { downloads: true } },
    },
  });
  const links = await db.reviewLink.findMany({
    where: { projectId: project.id },
    orderBy: { createdAt: 'asc' },
    include: { verdicts: { orderBy: { updatedAt: 'desc' } } },
  });
  const check = await findingsOf(sources, release, later);
  const blockers = await withdrawals(db, release);
  if (release.supersededAt) blockers.push('A later candidate has taken its place.');
  else if (!release.publishedAt)
    blockers.push(
      ...checkBlockers(check, later),
      ...approvalBlockers(release, links, project.approvalsNeeded),
    );

  const reviewers = links
    .filter((link) => sharesDocument(link, release))
    .map(({ id, name, required, revokedAt, verdicts }): ReleaseDetail['reviewers'][0] => {
      const word = verdicts.find(({ hash }) => hash === release.hash);
      return {
        ...{ id, name, required, revoked: !!revokedAt, comment: word?.comment },
        verdict: word && (word.approves ? 'approve' : 'change'),
        marks: marks
          .filter(({ linkId }) => linkId === id)
          .map((mark) => ({
            id: mark.id,
            documentId: mark.documentId,
            comment: mark.comment,
            place: mark.place as unknown as Place,
          })),
      };
    })
    .filter(({ revoked, verdict }) => verdict || !revoked);
  return {
    ...{ ...releaseViewOf(release), ...check, blockers, reviewers, downloads: _count.downloads },
    requests: requests.map(({ id, name, email, purpose, granted }) => ({
      id,
      name,
      email,
      purpose,
      granted,
    })),
  };
}
