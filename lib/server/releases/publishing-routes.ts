// The steps from a rendered candidate to a release: waiving findings, review and publishing.
import { z } from 'zod';
import { proseSchema } from '@/lib/model/release';
import { type Input, type MemberCall, type Route, route } from '../api/route';
import { auditCall } from '../audit';
import { invalid, notFound } from '../http/errors';
import { supersedeEarlier, withCandidate } from './candidates';
import { waivedAmong } from './detail';
import { ReleaseFolder } from './folder';
import { hiddenNameIn } from './waiver-reasons';

const reasonSchema = z.object({ reason: proseSchema.min(1, 'must be given') });

async function checkedReason(
  call: MemberCall & Input<z.infer<typeof reasonSchema>>,
): Promise<string> {
  const { reason } = await call.body();
  const releaseId = call.param('releaseId');
  const name = await call.background.run(hiddenNameIn, { releaseId, reason });
  if (!name) return reason;
  throw invalid(
    `Reviewers and readers see the reason, and “${name}” is hidden. Say it without the name.`,
  );
}

export const publishingRoutes: Route[] = [
  route({
    method: 'PUT',
    path: '/releases/:releaseId/waivers/:findingId',
    access: 'release.manage',
    summary: 'Waive a finding',
    body: reasonSchema,
    handle: async (call) => {
      const [findingId, reason] = [call.param('findingId'), await checkedReason(call)];
      return withCandidate(call, 'change', async (tx, { id: releaseId, findings, number }) => {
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
      withCandidate(call, 'change', async (tx, { id }) => {
        await tx.waiver.deleteMany({
          where: { releaseId: id, findingId: call.param('findingId') },
        });
        // The finding is open again, and reviewers must not see files with an open finding.
        await tx.release.update({ where: { id }, data: { reviewSince: null } });
      }),
  }),
  route({
    method: 'POST',
    path: '/releases/:releaseId/review',
    access: 'release.manage',
    summary: 'Open a candidate for review',
    handle: (call) =>
      withCandidate(call, 'open-review', async (tx, detail) => {
        await tx.release.update({ where: { id: detail.id }, data: { reviewSince: new Date() } });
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
      withCandidate(call, 'publish', async (tx, detail) => {
        const { id, findings, reviewers, number } = detail;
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
];
