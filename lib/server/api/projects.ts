import { z } from 'zod';
import type { ProjectView } from '@/lib/model/api';
import { LANGUAGE_TAG } from '@/lib/model/language';
import type { User } from '../accounts';
import type { Database } from '../db';
import { deleteProject } from '../deletion';
import { addDemoDocument, DEMO_PROJECT } from '../demo';
import { HttpError } from '../http/errors';
import { nameSchema } from '../http/fields';
import { actionsOf, mayCreateProjects } from '../permissions';
import { created, noContent, type Route } from './route';

const newProjectSchema = z.object({
  name: nameSchema,
  language: z.string().regex(LANGUAGE_TAG, 'must be a language tag such as en').default('en'),
});

async function projectsOf(db: Database, user: User, projectId?: string): Promise<ProjectView[]> {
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
    return {
      ...{ id, name, language, roles, approvalsNeeded, can: actionsOf(roles) },
      documentCount: project._count.documents,
      originals: deleteOriginalsAt && {
        deleteAt: deleteOriginalsAt.toISOString(),
        state: originalsDeletedAt ? 'deleted' : deletionWarnedAt ? 'due' : 'kept',
      },
    };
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
  {
    method: 'GET',
    path: '/projects',
    access: 'signed-in',
    handle: async ({ db, user }) => Response.json({ items: await projectsOf(db, user) }),
  },
  {
    method: 'POST',
    path: '/projects',
    access: 'signed-in',
    handle: async ({ db, user, body }) => {
      const id = await createProject(db, user, await body(newProjectSchema));
      return created((await projectsOf(db, user, id))[0]);
    },
  },
  {
    method: 'POST',
    path: '/demo',
    access: 'signed-in',
    handle: async ({ db, storage, user }) => {
      const id = await createProject(db, user, DEMO_PROJECT);
      try {
        await addDemoDocument({ db, storage }, id);
      } catch (error) {
        await db.project.delete({ where: { id } });
        throw error;
      }
      return created((await projectsOf(db, user, id))[0]);
    },
  },
  {
    method: 'GET',
    path: '/projects/:projectId',
    access: 'project.view',
    handle: async ({ db, user, projectId }) =>
      Response.json((await projectsOf(db, user, projectId))[0]),
  },
  {
    method: 'DELETE',
    path: '/projects/:projectId',
    access: 'project.delete',
    handle: async (call) => {
      await deleteProject(call, call.projectId);
      return noContent();
    },
  },
  {
    // A device asks which of the documents and projects that it holds have been deleted.
    method: 'POST',
    path: '/deletions',
    access: 'anyone',
    handle: async ({ db, body }) => {
      const { ids } = await body(z.object({ ids: z.array(z.guid()) }));
      const deleted = await db.deletion.findMany({ where: { id: { in: ids } } });
      return Response.json({ ids: deleted.map(({ id }) => id) });
    },
  },
];
