// Gathers what is known of a release: for a manager's page, and as the facts for its rules.
import {
  type Finding,
  type ParticipantView,
  type Place,
  type ReleaseDetail,
  releaseOptionsSchema,
  type ReleaseView,
  type WaivedFinding,
} from '@/lib/model/release';
import { sharesDocument } from '@/lib/release/approval';
import { consentFindings } from '@/lib/release/check/process';
import { decideRelease, type FactsFor, type ReleaseState } from '@/lib/release/rules';
import type { Release, Transaction } from '../db/database';
import type { Storage } from '../storage/storage';
import { ReleaseFolder } from './folder';
import type { LaterFindings } from './later';

/** If `db` is a transaction that has locked the project, what is read stays true until it ends. */
interface Sources {
  db: Transaction;
  storage: Storage;
}

function stageOf({ publishedAt, supersededAt, reviewSince }: Release): ReleaseView['stage'] {
  if (publishedAt) return 'published';
  if (supersededAt) return 'superseded';
  return reviewSince ? 'review' : 'candidate';
}

export function releaseStateOf(release: Release): ReleaseState {
  const { status, access, documentIds, hash } = release;
  return { stage: stageOf(release), status, access, documentIds, hash };
}

export function releaseViewOf(release: Release): ReleaseView {
  const { id, projectId, number, progress, step, error, bytes } = release;
  return {
    ...{ id, projectId, number, progress, step, error, ...releaseStateOf(release) },
    options: releaseOptionsSchema.parse(release.options),
    bytes: bytes === null ? null : Number(bytes),
    createdAt: release.createdAt.toISOString(),
  };
}

export function participantsOf(
  db: Transaction,
  { projectId }: Release,
): Promise<ParticipantView[]> {
  return db.participant.findMany({ where: { projectId }, orderBy: { createdAt: 'asc' } });
}

/** Adds its waiver to each finding that has one. */
export async function withWaivers(
  db: Transaction,
  releaseId: string,
  findings: readonly Finding[],
): Promise<ReleaseDetail['findings']> {
  if (findings.length === 0) return [];
  const rows = await db.waiver.findMany({ where: { releaseId } });
  const waivers = new Map(rows.map(({ findingId, reason, by }) => [findingId, { reason, by }]));
  return findings.map((finding) => ({ ...finding, waiver: waivers.get(finding.id) }));
}

async function findingsOf(
  { db, storage }: Sources,
  release: Release,
  participants: readonly ParticipantView[],
  later?: LaterFindings,
): Promise<Pick<ReleaseDetail, 'findings' | 'notices' | 'hasOriginals' | 'isChecking'>> {
  const { id, status, publishedAt } = release;
  const folder = new ReleaseFolder(storage, id);
  const check = status === 'done' ? await folder.read('restricted/check.json') : undefined;
  if (!check) return { findings: [], notices: [], hasOriginals: false };
  const documents = await db.$queryRaw<{ id: string; fileName: string }[]>`
    SELECT id, "fileName" FROM "Document" WHERE id = ANY(${release.documentIds})`;
  const consent = consentFindings(
    release,
    new Map(documents.map((each) => [each.id, each.fileName])),
    participants,
  );
  const since = (later ?? (await folder.read('restricted/later.json')))?.findings ?? [];
  const all = await withWaivers(db, id, [...since, ...check.findings, ...consent]);
  const findings = all.filter(({ kind, waiver }) => waiver || !publishedAt || kind === 'later');
  const notices = later?.failure ? [later.failure, ...check.notices] : check.notices;
  return { findings, notices, hasOriginals: true, isChecking: later?.isChecking };
}

export function waivedAmong(findings: ReleaseDetail['findings']): WaivedFinding[] {
  return findings.flatMap(({ kind, waiver }) => (waiver ? { kind, reason: waiver.reason } : []));
}

/** Without `later`, it takes the later findings that the last check stored. */
export async function inspectRelease(
  sources: Sources,
  releaseId: string,
  later?: LaterFindings,
): Promise<{ detail: ReleaseDetail; facts: FactsFor['publish'] }> {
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
  const participants = await participantsOf(db, release);
  const check = await findingsOf(sources, release, participants, later);
  const facts = {
    release: releaseStateOf(release),
    participants,
    hasOriginals: check.hasOriginals,
    check: { ...check, failure: later?.failure },
    reviewers: links,
    approvalsNeeded: project.approvalsNeeded,
  };
  const { reasons } = decideRelease(release.publishedAt ? 'download-package' : 'publish', facts);
  const blockers = reasons.map(({ message }) => message);

  const reviewers = links
    .filter((link) => sharesDocument(link, release))
    .map(({ id, name, required, revokedAt, verdicts }): ReleaseDetail['reviewers'][0] => {
      const given = verdicts.find(({ hash }) => hash === release.hash);
      return {
        ...{ id, name, required, revoked: !!revokedAt, comment: given?.comment },
        verdict: given && (given.approves ? 'approve' : 'change'),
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
  const detail = {
    ...{ ...releaseViewOf(release), ...check, blockers, reviewers, downloads: _count.downloads },
    requests: requests.map(({ id, name, email, purpose, granted }) => ({
      id,
      name,
      email,
      purpose,
      granted,
    })),
  };
  return { detail, facts };
}
