import { parseScheme, schemeSchema } from '@/lib/model/scheme';
import type { Label } from '@/lib/pseudonyms/labels';
import { listOf, pageOf, pagingSchema } from '../api/paging';
import { noContent, type Route, route } from '../api/route';
import { raiseRevision } from '../changes';
import { blindDocuments, visibilityOf } from '../permissions';
import { schemeOf } from './scheme';
import { labelView } from './views';

export const schemeRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/scheme',
    access: 'document.read',
    summary: 'Read the scheme',
    response: { json: schemeSchema },
    handle: async ({ db, projectId }) =>
      Response.json(schemeOf(await db.project.findUniqueOrThrow({ where: { id: projectId } }))),
  }),
  route({
    method: 'PUT',
    path: '/projects/:projectId/scheme',
    access: 'scheme.manage',
    summary: 'Set the scheme',
    body: schemeSchema,
    handle: async ({ db, projectId, json }) => {
      // `parseScheme` checks with the declared schema too, but words the faults as for a scheme's
      // file.
      const scheme = parseScheme(await json());
      await db.$transaction(async (tx) => {
        await tx.project.update({ where: { id: projectId }, data: { scheme } });
        await raiseRevision(tx, projectId, 'settings');
      });
      return noContent();
    },
  }),
  route({
    method: 'GET',
    path: '/projects/:projectId/labels',
    access: 'document.read',
    summary: 'List the numbers that exports have frozen',
    query: pagingSchema,
    response: { json: listOf(labelView) },
    handle: async ({ db, user, projectId, roles, query }) => {
      const { entities } = visibilityOf(await blindDocuments(db, user, { projectId, roles }));
      const labels: Label[] = entities
        ? await db.label.findMany({ where: { projectId }, omit: { projectId: true } })
        : [];
      return Response.json(pageOf(query, labels, ({ category, number }) => [category, number]));
    },
  }),
];
