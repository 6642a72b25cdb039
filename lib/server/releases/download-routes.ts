// A manager's downloads of a release, and the record of other people's.
import { z } from 'zod';
import { csvFile } from '@/lib/formats/tables/write';
import { type MemberCall, noContent, type Route, route } from '../api/route';
import { auditCall } from '../audit';
import type { Release } from '../db/database';
import { HttpError, notFound } from '../http/errors';
import { attachment } from '../http/replies';
import { refuse, releaseIn } from './candidates';
import { withdrawals } from './detail';
import { packageOf, restrictedArchiveOf } from './downloads';

async function rendered(call: MemberCall): Promise<Release> {
  const release = await releaseIn(call);
  if (release.status !== 'done')
    throw new HttpError(409, 'not-ready', 'This candidate is not rendered yet.');
  return release;
}

export const releaseDownloadRoutes: Route[] = [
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
