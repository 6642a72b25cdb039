import { z } from 'zod';
import type { MemberView } from '@/lib/model/api';
import type { Role } from '@/lib/model/role';
import { listOf, oldestFirst, pageOf, pagingSchema } from '../api/paging';
import { type MemberCall, noContent, type Route, route } from '../api/route';
import { audit } from '../audit';
import { lockProject } from '../db/database';
import { HttpError, notFound } from '../http/errors';
import { rolesSchema } from '../http/fields';
import { memberView } from './views';

/**
 * With an empty list the member is removed. Their layers stay, since a decision to hide still
 * holds.
 */
async function setRoles({ db, sync, param, user }: MemberCall, roles: Role[]): Promise<Response> {
  const where = { projectId: param('projectId'), userId: param('userId') };
  await db.$transaction(async (tx) => {
    await lockProject(tx, where.projectId);
    const { count } = await (roles.length > 0
      ? tx.member.updateMany({ where, data: { roles } })
      : tx.member.deleteMany({ where }));
    if (count === 0) throw notFound();
    const managers = { projectId: where.projectId, roles: { has: 'manager' as const } };
    if ((await tx.member.count({ where: managers })) === 0) {
      throw new HttpError(409, 'last-manager', 'A project needs a manager. Appoint another first.');
    }
    const { name } = await tx.user.findUniqueOrThrow({ where: { id: where.userId } });
    await audit(tx, {
      projectId: where.projectId,
      actor: user,
      action: roles.length > 0 ? 'member.roles' : 'member.remove',
      subject: { detail: roles.length > 0 ? `${name}: ${roles.join(', ')}` : name },
    });
  });
  sync.reauthorise([where.userId]);
  return noContent();
}

export const memberRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/members',
    access: 'member.manage',
    summary: 'List the members',
    query: pagingSchema,
    response: { json: listOf(memberView) },
    handle: async ({ db, projectId, query }) => {
      const members = await db.member.findMany({
        where: { projectId },
        orderBy: { createdAt: 'asc' },
        include: { user: true },
      });
      const page = pageOf(
        query,
        members,
        ({ userId: id, createdAt }) => oldestFirst({ id, createdAt }),
        ({ roles, user: { id, name, email } }): MemberView => ({
          id,
          name,
          email,
          roles,
        }),
      );
      return Response.json(page);
    },
  }),
  route({
    method: 'PUT',
    path: '/projects/:projectId/members/:userId',
    access: 'member.manage',
    summary: 'Set a member’s roles',
    body: z.object({ roles: rolesSchema }),
    handle: async (call) => setRoles(call, (await call.body()).roles),
  }),
  route({
    method: 'DELETE',
    path: '/projects/:projectId/members/:userId',
    access: 'member.manage',
    summary: 'Remove a member',
    handle: (call) => setRoles(call, []),
  }),
];
