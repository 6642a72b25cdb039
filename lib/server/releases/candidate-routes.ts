// A manager's way from a candidate to a release.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { csvFile } from '@/lib/formats/tables/write';
import { ALL_MEDIA } from '@/lib/model/media-choice';
import {
  ACCESS_LEVELS,
  proseSchema,
  type ReleaseDetail,
  releaseOptionsSchema,
} from '@/lib/model/release';
import { auditCall } from '../audit/audit';
import { lockProject, type Release, type Transaction } from '../db/database';
import { deleteRelease } from '../deletion/deletion';
import { documentsAmong } from '../documents/import';
import { HttpError, notFound } from '../http/errors';
import { attachment } from '../http/files';
import { UNDER_WAY } from '../queue/awaited-job';
import { enqueue } from '../queue/enqueue';
import { checkLeftOut } from '../recordings/choice';
import { packageOf, restrictedArchiveOf } from './downloads';
import { ReleaseFolder } from './folder';
import { type Later, laterFindingsOf } from './later';
import { checkBlockers, detailOf, updateStages, viewOf, waivedAmong, withdrawals } from './detail';
import { listOf, pageOf, pagingSchema } from '../api/paging';
import { type Input, type MemberCall, noContent, type Route, route } from '../api/route';
import { releaseDetail, releaseView } from './views';

/** The answer waits this long for a candidate to be frozen. A larger one is frozen after it. */
const FREEZE_WAIT_MS = 10_000;

const candidateSchema = z.object({
  documentIds: z.array(z.guid()).optional(),
  access: z.enum(ACCESS_LEVELS),
  options: releaseOptionsSchema,
});
const reasonSchema = z.object({ reason: proseSchema.min(1, 'must be given') });

function refuse(reasons: readonly string[]): void {
  if (reasons.length > 0) throw new HttpError(409, 'blocked', reasons.join(' '));
}

function releaseIn({ db, param }: MemberCall): Promise<Release> {
  return db.release.findUniqueOrThrow({ where: { id: param('releaseId') } });
}

/**
 * Changes an open candidate, which is first held against all that has been saved. Verdicts and
 * consent cannot change meanwhile, as they take the same lock.
 */
async function withCandidate(
  call: MemberCall,
  change: (tx: Transaction, detail: ReleaseDetail, later: Later) => Promise<unknown>,
): Promise<Response> {
  const later = await laterFindingsOf(call, await releaseIn(call));
  await call.db.$transaction(async (tx) => {
    await lockProject(tx, call.projectId);
    const detail = await detailOf({ ...call, db: tx }, call.param('releaseId'), later);
    if (detail.stage === 'published') refuse(['It is published, and never changes.']);
    if (detail.stage === 'superseded') refuse(['A later candidate has taken its place.']);
    await change(tx, detail, later);
    await updateStages(tx, call.projectId);
  });
  return noContent();
}

function supersedeEarlier(
  tx: Transaction,
  { projectId, number, documentIds }: ReleaseDetail,
): Promise<unknown> {
  return tx.release.updateMany({
    where: {
      projectId,
      number: { lt: number },
      documentIds: { hasSome: documentIds },
      publishedAt: null,
      supersededAt: null,
    },
    data: { supersededAt: new Date() },
  });
}

async function makeCandidate(
  call: MemberCall & Input<z.infer<typeof candidateSchema>>,
): Promise<Release> {
  const { db, projectId } = call;
  const { documentIds: asked, access, options } = await call.body();
  const documentIds = await documentsAmong(db, projectId, asked);
  const replacing = await db.track.findFirst({
    where: { documentId: { in: documentIds }, replacesId: { not: null }, ...UNDER_WAY },
  });
  if (replacing) refuse([`${replacing.fileName} is about to replace a recording. Wait for that.`]);
  await checkLeftOut(db, documentIds, options.media ?? ALL_MEDIA);
  return db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    await documentsAmong(tx, projectId, documentIds);
    const { _max } = await tx.release.aggregate({ where: { projectId }, _max: { number: true } });
    const number = (_max.number ?? 0) + 1;
    const data = { projectId, number, documentIds, access, options };
    const release = await tx.release.create({ data: { ...data, id: randomUUID() } });
    await enqueue(tx, 'render-release', release.id);
    await auditCall({ ...call, db: tx }, 'release.make', { detail: `no. ${number}` });
    return release;
  });
}

async function checkedReason(
  call: MemberCall & Input<z.infer<typeof reasonSchema>>,
): Promise<string> {
  const { reason } = await call.body();
  const releaseId = call.param('releaseId');
  const name = await call.background.run('hiddenNameIn', { releaseId, reason });
  if (!name) return reason;
  throw new HttpError(
    400,
    'invalid',
    `Reviewers and readers see the reason, and “${name}” is hidden. Say it without the name.`,
  );
}

async function rendered(call: MemberCall): Promise<Release> {
  const release = await releaseIn(call);
  if (release.status !== 'done')
    throw new HttpError(409, 'not-ready', 'This candidate is not rendered yet.');
  return release;
}

export const releaseRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/releases',
    access: 'release.manage',
    summary: 'List the candidates and releases',
    query: pagingSchema,
    response: { json: listOf(releaseView) },
    handle: async ({ db, projectId, query }) => {
      const rows = await db.release.findMany({ where: { projectId }, orderBy: { number: 'desc' } });
      return Response.json(pageOf(query, rows, ({ number }) => [-number], viewOf));
    },
  }),
  route({
    method: 'POST',
    path: '/projects/:projectId/releases',
    access: 'release.manage',
    summary: 'Make a candidate',
    description:
      'It is rendered and checked in the background, until its `status` is `done` or `failed`.',
    body: candidateSchema,
    response: { status: 202, json: releaseView },
    handle: async (call) => {
      const release = await makeCandidate(call);
      // If freezing fails, the job tries again and reports why.
      const freezing = call.background.run('freezeCandidate', release.id).catch(() => {});
      await Promise.race([freezing, sleep(FREEZE_WAIT_MS, undefined, { ref: false })]);
      return Response.json(viewOf(release), { status: 202 });
    },
  }),
  route({
    method: 'GET',
    path: '/releases/:releaseId',
    access: 'release.manage',
    summary: 'Read a candidate with its findings and reviews',
    response: { json: releaseDetail },
    handle: async (call) => {
      const release = await releaseIn(call);
      let detail = await detailOf(call, release.id, await laterFindingsOf(call, release));
      // Its job ended between the two.
      if (detail.status === 'done' && release.status !== 'done')
        detail = await detailOf(
          call,
          release.id,
          await laterFindingsOf(call, await releaseIn(call)),
        );
      return Response.json(detail);
    },
  }),
  route({
    method: 'DELETE',
    path: '/releases/:releaseId',
    access: 'release.manage',
    summary: 'Delete a candidate or release',
    handle: async (call) => {
      await deleteRelease(call, await releaseIn(call));
      return noContent();
    },
  }),
  route({
    method: 'PUT',
    path: '/releases/:releaseId/waivers/:findingId',
    access: 'release.manage',
    summary: 'Waive a finding',
    body: reasonSchema,
    handle: async (call) => {
      const [findingId, reason] = [call.param('findingId'), await checkedReason(call)];
      return withCandidate(call, async (tx, { id: releaseId, findings, number }) => {
        const finding = findings.find(({ id }) => id === findingId);
        if (!finding) throw notFound();
        const [key, waiver] = [
          { releaseId, findingId },
          { reason, by: call.user.name },
        ];
        await tx.waiver.upsert({
          where: { releaseId_findingId: key },
          create: { ...key, ...waiver },
          update: waiver,
        });
        await auditCall({ ...call, db: tx }, 'release.waive', {
          documentId: finding.documentId,
          detail: `no. ${number}: ${finding.kind}`,
        });
      });
    },
  }),
  route({
    method: 'DELETE',
    path: '/releases/:releaseId/waivers/:findingId',
    access: 'release.manage',
    summary: 'Take a waiver back',
    handle: (call) =>
      withCandidate(call, async (tx, { id }) => {
        await tx.waiver.deleteMany({
          where: { releaseId: id, findingId: call.param('findingId') },
        });
        // Reviewers see no file that has an open finding.
        await tx.release.update({ where: { id }, data: { reviewSince: null } });
      }),
  }),
  route({
    method: 'POST',
    path: '/releases/:releaseId/review',
    access: 'release.manage',
    summary: 'Open a candidate for review',
    handle: (call) =>
      withCandidate(call, async (tx, detail, later) => {
        refuse(checkBlockers(detail, later));
        refuse(
          await withdrawals(
            tx,
            await tx.release.update({
              where: { id: detail.id },
              data: { reviewSince: new Date() },
            }),
          ),
        );
        await supersedeEarlier(tx, detail);
        await auditCall({ ...call, db: tx }, 'release.review', { detail: `no. ${detail.number}` });
      }),
  }),
  route({
    method: 'POST',
    path: '/releases/:releaseId/publish',
    access: 'release.manage',
    summary: 'Publish a candidate',
    handle: (call) =>
      withCandidate(call, async (tx, detail) => {
        const { id, blockers, findings, reviewers, number } = detail;
        refuse(blockers);
        const approvals = reviewers.filter(
          ({ verdict, revoked }) => verdict === 'approve' && !revoked,
        ).length;
        await new ReleaseFolder(call.storage, id).write('published.json', {
          waived: waivedAmong(findings),
          approvals,
        });
        await tx.release.update({ where: { id }, data: { publishedAt: new Date() } });
        await supersedeEarlier(tx, detail);
        await auditCall({ ...call, db: tx }, 'release.publish', { detail: `no. ${number}` });
      }),
  }),
  route({
    method: 'GET',
    path: '/releases/:releaseId/package',
    access: 'release.manage',
    summary: 'Download the package',
    response: { files: ['application/zip'] },
    handle: async (call) => {
      const release = await rendered(call);
      refuse(await withdrawals(call.db, release));
      await auditCall(call, 'release.download', { detail: `no. ${release.number}` });
      return packageOf(call, release);
    },
  }),
  route({
    method: 'GET',
    path: '/releases/:releaseId/restricted',
    access: 'release.manage',
    summary: 'Download the originals and the keyfile',
    response: { files: ['application/zip'] },
    handle: async (call) => {
      const release = await rendered(call);
      await auditCall(call, 'restricted.download', { detail: `no. ${release.number}` });
      return restrictedArchiveOf(call, release);
    },
  }),
  route({
    method: 'GET',
    path: '/releases/:releaseId/downloads',
    access: 'release.manage',
    summary: 'Download the record of who fetched a release',
    response: { files: ['text/csv'] },
    handle: async ({ db, param }) => {
      const downloads = await db.download.findMany({
        where: { releaseId: param('releaseId') },
        orderBy: { id: 'asc' },
      });
      const rows = downloads.map(({ createdAt, by }) => [createdAt.toISOString(), by ?? '']);
      return attachment(
        Buffer.from(csvFile([['time', 'by'], ...rows])),
        'text/csv; charset=utf-8',
        'downloads.csv',
      );
    },
  }),
  route({
    method: 'PUT',
    path: '/releases/:releaseId/requests/:requestId',
    access: 'release.manage',
    summary: 'Grant or refuse a request for access',
    body: z.object({ granted: z.boolean() }),
    handle: async (call) => {
      const data = await call.body();
      const where = { id: call.param('requestId'), releaseId: call.param('releaseId') };
      if ((await call.db.accessRequest.updateMany({ where, data })).count === 0) throw notFound();
      await auditCall(call, data.granted ? 'access.grant' : 'access.refuse');
      return noContent();
    },
  }),
];
