import { z } from 'zod';
import { runExamples } from '@/lib/detect/grammar/examples';
import { type ListRow, projectDetectionSchema } from '@/lib/detect/project-settings';
import { NO_TEAM_NAMES } from '@/lib/detect/team';
import { lockProject } from '../db';
import { detectSettingsOf, teamNamesOf, withAnalyses } from '../detection';
import { nameSchema } from '../http/fields';
import { blindDocuments, sightOf } from '../permissions';
import { noContent, type Route } from './route';

const { eagerness, model, pack, signs } = projectDetectionSchema.shape;
/** A field that is left out stays as it is, and `null` brings back what Sotto ships. */
const changeSchema = z.object({
  eagerness: eagerness.nullable(),
  model: model.nullable(),
  pack: pack.nullable(),
  signs: signs.nullable(),
});

const listChangeSchema = z.object({
  add: z
    .array(
      z.object({
        name: nameSchema,
        category: nameSchema.nullable(),
        replacement: nameSchema.nullable().default(null),
      }),
    )
    .default([]),
  remove: z.array(nameSchema).default([]),
});

export const detectionRoutes: Route[] = [
  {
    method: 'GET',
    path: '/projects/:projectId/detection',
    access: 'document.read',
    handle: async ({ db, projectId }) =>
      Response.json((await db.project.findUniqueOrThrow({ where: { id: projectId } })).detection),
  },
  {
    method: 'PATCH',
    path: '/projects/:projectId/detection',
    access: 'detection.manage',
    handle: async ({ db, projectId, body }) => {
      const change = await body(changeSchema);
      // A pack that cannot be read is refused. One whose examples fail may be work in progress.
      if (change.pack) runExamples(change.pack);
      await db.$transaction(async (tx) => {
        await lockProject(tx, projectId);
        const where = { id: projectId };
        const stored = projectDetectionSchema.parse(
          (await tx.project.findUniqueOrThrow({ where })).detection,
        );
        const fields = Object.entries({ ...stored, ...change }).filter(
          ([, value]) => value !== null,
        );
        await tx.project.update({ where, data: { detection: Object.fromEntries(fields) } });
      });
      return noContent();
    },
  },
  {
    method: 'GET',
    path: '/projects/:projectId/names',
    access: 'document.read',
    handle: async ({ db, projectId }) => {
      const items: ListRow[] = await db.listedName.findMany({
        where: { projectId },
        orderBy: { name: 'asc' },
        omit: { projectId: true },
      });
      return Response.json({ items });
    },
  },
  {
    method: 'PATCH',
    path: '/projects/:projectId/names',
    access: 'entity.write',
    handle: async ({ db, projectId, body }) => {
      const { add, remove } = await body(listChangeSchema);
      await db.$transaction(async (tx) => {
        await lockProject(tx, projectId);
        const names = [...remove, ...add.map(({ name }) => name)];
        await tx.$executeRaw`DELETE FROM "ListedName" WHERE "projectId" = ${projectId} AND name = ANY(${names})`;
        await tx.listedName.createMany({
          data: add.map((row) => ({ ...row, projectId })),
          skipDuplicates: true,
        });
      });
      return noContent();
    },
  },
  {
    method: 'GET',
    path: '/projects/:projectId/team-names',
    access: 'document.read',
    handle: async (call) => {
      const except = call.query('except');
      const blind = await blindDocuments(call.db, call.user, call);
      if (!sightOf(blind, except).colleagues) return Response.json(NO_TEAM_NAMES);
      return Response.json(await teamNamesOf(call, call.projectId, except, blind));
    },
  },
  {
    method: 'GET',
    path: '/documents/:documentId/detection',
    access: 'document.read',
    handle: async ({ db, storage, projectId, param }) =>
      Response.json(
        await withAnalyses(await detectSettingsOf(db, projectId), () =>
          storage.readContent(param('documentId')),
        ),
      ),
  },
];
