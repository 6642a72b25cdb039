import { z } from 'zod';
import type { ProjectView } from '@/lib/model/api';
import { listOf, newestFirst, pageOf, pagingSchema, type SortKey } from '../api/paging';
import { created, noContent, type Route, route } from '../api/route';
import type { Database } from '../db/database';
import { deleteProject } from '../deletion';
import { HttpError } from '../http/errors';
import { languageSchema, nameSchema } from '../http/fields';
import { actionsOf, mayCreateProjects, type User } from '../permissions';
import { addDemoDocument, DEMO_PROJECT } from './demo';
import { projectView } from './views';

const newProjectSchema = z.object({
  name: nameSchema,
  language: languageSchema.default('en'),
});

async function projectsOf(
  db: Database,
  user: User,
  projectId?: string,
): Promise<{ view: ProjectView; sortKey: SortKey }[]> {
  const memberships = await db.member.findMany({
    where: { userId: user.id, projectId },
    orderBy: { project: { createdAt: 'desc' } },
    include: { project: { include: { _count: { select: { documents: true } } } } },
  });
  return memberships.map(({ roles, project }) => {
    const {
      id,
      name,
      language,
      approvalsNeeded,
      deleteOriginalsAt,
      deletionWarnedAt,
      originalsDeletedAt,
    } = project;
    const view: ProjectView = {
      ...{ id, name, language, roles, approvalsNeeded, can: actionsOf(roles) },
      documentCount: project._count.documents,
      originals: deleteOriginalsAt && {
        deleteAt: deleteOriginalsAt.toISOString(),
        state: originalsDeletedAt ? 'deleted' : deletionWarnedAt ? 'due' : 'kept',
      },
    };
    return { view, sortKey: newestFirst(project) };
  });
}

async function createProject(
  db: Database,
  user: User,
  fields: z.infer<typeof newProjectSchema>,
): Promise<string> {
  if (!(await mayCreateProjects(db, user))) {
    throw new HttpError(403, 'forbidden', 'Only the admin and managers can start a project.');
  }
  const project = await db.project.create({
    data: {
      ...fields,
      members: { create: { userId: user.id, roles: ['manager', 'adjudicator', 'annotator'] } },
    },
  });
  return project.id;
}

export const projectRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects',
    access: 'signed-in',
    summary: 'List your projects',
    query: pagingSchema,
    response: { json: listOf(projectView) },
    handle: async ({ db, user, query }) =>
      Response.json(
        pageOf(
          query,
          await projectsOf(db, user),
          ({ sortKey }) => sortKey,
          ({ view }) => view,
        ),
      ),
  }),
  route({
    method: 'POST',
    path: '/projects',
    access: 'signed-in',
    summary: 'Start a project',
    description: 'For the admin and for managers.',
    body: newProjectSchema,
    response: { status: 201, json: projectView },
    handle: async ({ db, user, body }) => {
      const id = await createProject(db, user, await body());
      return created((await projectsOf(db, user, id))[0]!.view);
    },
  }),
  route({
    method: 'POST',
    path: '/demo',
    access: 'signed-in',
    summary: 'Add the demo project',
    description: 'For the admin and for managers.',
    response: { status: 201, json: projectView },
    handle: async ({ db, storage, user }) => {
      const id = await createProject(db, user, DEMO_PROJECT);
      try {
        await addDemoDocument({ db, storage }, id);
      } catch (error) {
        await db.project.delete({ where: { id } });
        throw error;
      }
      return created((await projectsOf(db, user, id))[0]!.view);
    },
  }),
  route({
    method: 'GET',
    path: '/projects/:projectId',
    access: 'project.view',
    summary: 'Read a project',
    response: { json: projectView },
    handle: async ({ db, user, projectId }) =>
      Response.json((await projectsOf(db, user, projectId))[0]!.view),
  }),
  route({
    method: 'DELETE',
    path: '/projects/:projectId',
    access: 'project.delete',
    summary: 'Delete a project with all that it holds',
    handle: async (call) => {
      await deleteProject(call, call.projectId);
      return noContent();
    },
  }),
  route({
    // A device asks which of the documents and projects that it holds have been deleted.
    method: 'POST',
    path: '/deletions',
    access: 'anyone',
    summary: 'Ask which of some documents and projects are deleted',
    body: z.object({ ids: z.array(z.guid()) }),
    response: { json: z.object({ ids: z.array(z.guid()) }) },
    handle: async ({ db, body }) => {
      const { ids } = await body();
      const deleted = await db.deletion.findMany({ where: { id: { in: ids } } });
      return Response.json({ ids: deleted.map(({ id }) => id) });
    },
  }),
];
