import { z } from 'zod';
import { parseScheme } from '@/lib/model/scheme';
import type { Label } from '@/lib/pseudonyms/labels';
import { blindDocuments, sightOf } from '../permissions';
import { schemeOf } from '../project-plan';
import { noContent, type Route } from './route';

export const schemeRoutes: Route[] = [
  {
    method: 'GET',
    path: '/projects/:projectId/scheme',
    access: 'document.read',
    handle: async ({ db, projectId }) =>
      Response.json(schemeOf(await db.project.findUniqueOrThrow({ where: { id: projectId } }))),
  },
  {
    method: 'PUT',
    path: '/projects/:projectId/scheme',
    access: 'scheme.manage',
    handle: async ({ db, projectId, body }) => {
      const scheme = parseScheme(await body(z.unknown()));
      await db.project.update({ where: { id: projectId }, data: { scheme } });
      return noContent();
    },
  },
  {
    method: 'GET',
    path: '/projects/:projectId/labels',
    access: 'document.read',
    handle: async ({ db, user, projectId, roles }) => {
      if (!sightOf(await blindDocuments(db, user, { projectId, roles })).entities)
        return Response.json({ items: [] });
      const items: Label[] = await db.label.findMany({
        where: { projectId },
        omit: { projectId: true },
      });
      return Response.json({ items });
    },
  },
];
