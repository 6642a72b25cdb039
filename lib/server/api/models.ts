import { installedModelFile, installedModels } from '@/lib/system/installed-models';
import { notFound } from '../http/errors';
import type { Route } from './route';

export const modelRoutes: Route[] = [
  {
    method: 'GET',
    path: '/models',
    access: 'signed-in',
    async handle({ settings }) {
      const names = await installedModels(settings.dataFolder);
      return Response.json({ items: names.map((name) => ({ name })) });
    },
  },
  {
    method: 'GET',
    path: '/models/:name/:file',
    access: 'signed-in',
    async handle({ settings, param }) {
      const file = await installedModelFile(settings.dataFolder, param('name'), param('file'));
      if (!file) throw notFound();
      return { file, type: 'application/octet-stream' };
    },
  },
];
