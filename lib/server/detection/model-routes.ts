import { z } from 'zod';
import { installedModelFile, installedModels } from '@/lib/system/installed-models';
import { listOf, pageOf, pagingSchema } from '../api/paging';
import { type Route, route } from '../api/route';
import { notFound } from '../http/errors';

export const modelRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/models',
    access: 'signed-in',
    summary: 'List the installed models',
    query: pagingSchema,
    response: { json: listOf(z.object({ name: z.string() })) },
    async handle({ settings, query }) {
      const names = await installedModels(settings.dataFolder);
      return Response.json(
        pageOf(
          query,
          names,
          (name) => [name],
          (name) => ({ name }),
        ),
      );
    },
  }),
  route({
    method: 'GET',
    path: '/models/:name/:file',
    access: 'signed-in',
    summary: 'Download a file of an installed model',
    response: { files: ['application/octet-stream'] },
    async handle({ settings, param }) {
      const file = await installedModelFile(settings.dataFolder, param('name'), param('file'));
      if (!file) throw notFound();
      return { file, type: 'application/octet-stream' };
    },
  }),
];
