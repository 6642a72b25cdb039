import { z } from 'zod';
import { syncName } from '@/lib/collab/names';
import { MODES } from '@/lib/model/api';
import { noContent, type Route, route } from '../api/route';
import { reauthoriseTeam } from '../api/services';
import { auditCall } from '../audit';
import { documentById } from '../content';
import { HttpError } from '../http/errors';
import { basisOf, noteExposure } from '../permissions';

export const teamworkRoutes: Route[] = [
  route({
    method: 'PATCH',
    path: '/documents/:documentId',
    access: 'document.manage',
    summary: 'Set how a document is annotated',
    body: z.object({ mode: z.enum(MODES), withProposals: z.boolean().optional() }),
    handle: async (call) => {
      const data = await call.body();
      const documentId = call.param('documentId');
      await noteExposure(call.db, call.projectId, [documentId]);
      await call.db.document.update({ where: { id: documentId }, data });
      await auditCall(call, 'document.mode', { documentId, detail: data.mode });
      await reauthoriseTeam(call, call.projectId);
      return noContent();
    },
  }),
  route({
    method: 'PUT',
    path: '/documents/:documentId/finished',
    access: 'layer.write',
    summary: 'Finish a document',
    description: 'The agreement report takes your layer as it stands now.',
    handle: async ({ db, sync, user, projectId, param }) => {
      const documentId = param('documentId');
      const name = syncName({ kind: 'layer', documentId, ownerId: user.id });
      const { _max } = await db.syncUpdate.aggregate({ where: { name }, _max: { id: true } });
      const basis = await basisOf(db, projectId, documentId, user.id);
      const { count } = await db.finish.createMany({
        data: { documentId, userId: user.id, lastUpdateId: _max.id, basis },
        skipDuplicates: true,
      });
      if (count > 0) await auditCall({ db, projectId, user }, 'document.finish', { documentId });
      await sync.announceLayers(documentId);
      return noContent();
    },
  }),
  route({
    method: 'DELETE',
    path: '/documents/:documentId/finished',
    access: 'layer.write',
    summary: 'Take a finished document up again',
    handle: async ({ db, sync, user, projectId, param }) => {
      const { id: documentId, mode } = await documentById(db, param('documentId'));
      if (mode === 'independent') {
        throw new HttpError(
          409,
          'seen',
          'You have seen your colleagues’ work, so it stays finished. You can still change your decisions.',
        );
      }
      const { count } = await db.finish.deleteMany({ where: { documentId, userId: user.id } });
      if (count > 0) await auditCall({ db, projectId, user }, 'document.reopen', { documentId });
      await sync.announceLayers(documentId);
      return noContent();
    },
  }),
];
