// A manager's downloads of a release, and the record of other people's.
import { z } from 'zod';
import { noContent, type Route, route } from '../api/route';
import { csvReply } from '../api/tables';
import { auditCall } from '../audit';
import { notFound } from '../http/errors';
import { releaseIn } from './candidates';
import { participantsOf, releaseStateOf } from './detail';
import { packageOf, restrictedArchiveOf } from './downloads';
import { ReleaseFolder } from './folder';
import { enforce } from './refusals';

export const releaseDownloadRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/releases/:releaseId/package',
    access: 'release.manage',
    summary: 'Download the package',
    response: { files: ['application/zip'] },
    handle: async (call) => {
      const release = await releaseIn(call);
      const participants = await participantsOf(call.db, release);
      enforce('download-package', { release: releaseStateOf(release), participants });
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
      const release = await releaseIn(call);
      const folder = new ReleaseFolder(call.storage, release.id);
      const hasOriginals = await folder.has('restricted/check.json');
      enforce('download-originals', { release: releaseStateOf(release), hasOriginals });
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
      return csvReply('downloads', [['time', 'by'], ...rows]);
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
