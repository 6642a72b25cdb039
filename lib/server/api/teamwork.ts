import { z } from 'zod';
import { syncName } from '@/lib/collab/names';
import { MODES, type SearchResult } from '@/lib/model/api';
import { MAX_HITS, search } from '@/lib/text/full-text';
import { auditCall } from '../audit';
import { basisOf, noteExposure } from '../blindness';
import { digestsOf } from '../detection';
import { contentOf, documentById, WITH_TRACKS } from '../documents';
import { HttpError } from '../http/errors';
import { blindDocuments } from '../permissions';
import { type Call, noContent, type Route } from './route';

const searchSchema = z.object({ q: z.string().min(1).max(200) });

export async function reauthoriseTeam({ db, sync }: Call, projectId: string): Promise<void> {
  const members = await db.member.findMany({ where: { projectId } });
  sync.reauthorise(members.map(({ userId }) => userId));
}

export const teamworkRoutes: Route[] = [
  {
    method: 'PATCH',
    path: '/documents/:documentId',
    access: 'document.manage',
    handle: async (call) => {
      const data = await call.body(
        z.object({ mode: z.enum(MODES), withProposals: z.boolean().optional() }),
      );
      const documentId = call.param('documentId');
      await noteExposure(call.db, call.projectId, [documentId]);
      await call.db.document.update({ where: { id: documentId }, data });
      await auditCall(call, 'document.mode', { documentId, detail: data.mode });
      await reauthoriseTeam(call, call.projectId);
      return noContent();
    },
  },
  {
    method: 'PUT',
    path: '/documents/:documentId/finished',
    access: 'layer.write',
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
  },
  {
    method: 'DELETE',
    path: '/documents/:documentId/finished',
    access: 'layer.write',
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
  },
  {
    method: 'GET',
    path: '/projects/:projectId/search',
    access: 'document.read',
    handle: async (call) => {
      const { db, storage, projectId } = call;
      const { q } = searchSchema.parse({ q: call.query('q') });
      const digests = await digestsOf(call, projectId, await blindDocuments(db, call.user, call));
      const items: SearchResult[] = [];
      for (const document of await db.document.findMany({
        where: { projectId, id: { not: call.query('except') } },
        orderBy: { createdAt: 'asc' },
        include: WITH_TRACKS,
      })) {
        if (items.length >= MAX_HITS) break;
        const { id: documentId, fileName } = document;
        const segments = [
          ...(await contentOf(storage, document)).segments,
          ...(digests.get(documentId)?.corrections ?? []),
        ];
        items.push(
          ...search(segments, q, MAX_HITS - items.length).map((hit) => ({
            ...hit,
            documentId,
            fileName,
          })),
        );
      }
      return Response.json({ items });
    },
  },
];
