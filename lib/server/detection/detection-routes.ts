import { z } from 'zod';
import { runExamples } from '@/lib/detect/grammar/examples';
import { type ListRow, projectDetectionSchema } from '@/lib/detect/project-settings';
import { NO_TEAM_NAMES } from '@/lib/detect/team';
import { listOf, pageOf, pagingSchema } from '../api/paging';
import { noContent, type Route, route } from '../api/route';
import { raiseRevision } from '../changes';
import { lockProject } from '../db/database';
import { exceptSchema, nameSchema } from '../http/fields';
import { jsonResponse } from '../http/replies';
import { withheldFrom } from '../names';
import { visibilityOf } from '../permissions';
import { tokenHash } from '../runtime/secrets';
import { detectSettingsOf, withAnalyses } from './settings';
import { teamNamesJson } from './team-names';
import { detectSettings, listRow, teamNames } from './views';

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
  route({
    method: 'GET',
    path: '/projects/:projectId/detection',
    access: 'document.read',
    summary: 'Read how names are looked for',
    response: { json: projectDetectionSchema },
    handle: async ({ db, projectId }) =>
      Response.json((await db.project.findUniqueOrThrow({ where: { id: projectId } })).detection),
  }),
  route({
    method: 'PATCH',
    path: '/projects/:projectId/detection',
    access: 'detection.manage',
    summary: 'Change how names are looked for',
    description: 'A field that is left out stays as it is. Null brings back what Sotto ships.',
    body: changeSchema,
    handle: async ({ db, projectId, body }) => {
      const change = await body();
      // This throws if the grammar pack cannot be read. Failing examples pass, as it may be
      // unfinished.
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
        await raiseRevision(tx, projectId, 'settings');
      });
      return noContent();
    },
  }),
  route({
    method: 'GET',
    path: '/projects/:projectId/names',
    access: 'document.read',
    summary: 'Read the project’s list of names',
    description:
      'The whole list is in alphabetical order. Pages are in another, so that no cursor holds a name.',
    query: pagingSchema,
    response: { json: listOf(listRow) },
    handle: async ({ db, projectId, query }) => {
      const items: ListRow[] = await db.listedName.findMany({
        where: { projectId },
        orderBy: { name: 'asc' },
        omit: { projectId: true },
      });
      return Response.json(pageOf(query, items, ({ name }) => [tokenHash(name)]));
    },
  }),
  route({
    method: 'PATCH',
    path: '/projects/:projectId/names',
    access: 'entity.write',
    summary: 'Add names to the list, and remove others',
    body: listChangeSchema,
    handle: async ({ db, projectId, body }) => {
      const { add, remove } = await body();
      await db.$transaction(async (tx) => {
        await lockProject(tx, projectId);
        const names = [...remove, ...add.map(({ name }) => name)];
        await tx.$executeRaw`DELETE FROM "ListedName" WHERE "projectId" = ${projectId} AND name = ANY(${names})`;
        await tx.listedName.createMany({
          data: add.map((row) => ({ ...row, projectId })),
          skipDuplicates: true,
        });
        await raiseRevision(tx, projectId, 'settings');
      });
      return noContent();
    },
  }),
  route({
    method: 'GET',
    path: '/projects/:projectId/team-names',
    access: 'document.read',
    summary: 'Read what the team has hidden and kept',
    query: z.object({ except: exceptSchema }),
    response: { json: teamNames },
    handle: async (call) => {
      const { except } = call.query;
      const { blind, all: leftOut } = await withheldFrom(call.db, call.user, call);
      if (!visibilityOf(blind, except).colleagues) return Response.json(NO_TEAM_NAMES);
      const { background, projectId } = call;
      return jsonResponse(await background.run(teamNamesJson, { projectId, except, leftOut }));
    },
  }),
  route({
    method: 'GET',
    path: '/documents/:documentId/detection',
    access: 'document.read',
    summary: 'Read all that the recognisers need for a document',
    response: { json: detectSettings },
    handle: async ({ db, storage, projectId, param }) => {
      const revisions = await db.projectRevisions.findUnique({ where: { projectId } });
      const settings = await withAnalyses(await detectSettingsOf(db, projectId), () =>
        storage.readContent(param('documentId')),
      );
      return Response.json({ ...settings, revision: revisions?.settings ?? 0 });
    },
  }),
];
