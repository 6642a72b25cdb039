import { z } from 'zod';
import type { InvitationOffer, InvitationView } from '@/lib/model/api';
import { MS_PER_DAY } from '@/lib/progress/days';
import { newAccountSchema, signIn, type WithAccounts } from '../accounts';
import { listOf, oldestFirst, pageOf, pagingSchema } from '../api/paging';
import { created, linkTo, noContent, type Route, route } from '../api/route';
import { idView, secretLink } from '../api/views';
import { auditCall } from '../audit';
import { HttpError } from '../http/errors';
import { rolesSchema } from '../http/fields';
import { randomToken, tokenHash } from '../runtime/secrets';
import { acceptInvitation, invitationFor } from './invitations';
import { invitationOffer, invitationView } from './views';

const VALID_MS = 7 * MS_PER_DAY;

/** The token travels in the link's fragment and in bodies, so that it stands in no access log. */
const tokenSchema = z.object({ token: z.string() });
const acceptSchema = tokenSchema.extend({ account: newAccountSchema.optional() });

/** An academic reader gets an account, but no place in the project. */
const inviteeSchema = z.object({
  roles: z.union([z.literal('academic').transform(() => []), rolesSchema]),
});

export const invitationRoutes: Route<WithAccounts>[] = [
  route({
    method: 'GET',
    path: '/projects/:projectId/invitations',
    access: 'member.manage',
    summary: 'List the open invitations',
    query: pagingSchema,
    response: { json: listOf(invitationView) },
    handle: async ({ db, projectId, query }) => {
      const open = await db.invitation.findMany({
        where: { projectId, expiresAt: { gt: new Date() } },
        orderBy: { createdAt: 'asc' },
      });
      const page = pageOf(query, open, oldestFirst, ({ id, roles, expiresAt }): InvitationView => ({
        id,
        roles,
        expiresAt: expiresAt.toISOString(),
      }));
      return Response.json(page);
    },
  }),
  route({
    method: 'POST',
    path: '/projects/:projectId/invitations',
    access: 'member.manage',
    summary: 'Make an invitation link',
    body: inviteeSchema,
    response: { status: 201, json: idView.extend(secretLink.shape) },
    handle: async (call) => {
      const { db, projectId, user, body } = call;
      const { roles } = await body();
      const token = randomToken();
      const { id } = await db.invitation.create({
        data: {
          projectId,
          roles,
          tokenHash: tokenHash(token),
          expiresAt: new Date(Date.now() + VALID_MS),
        },
      });
      await auditCall({ db, projectId, user }, 'member.invite', { detail: roles.join(', ') });
      return created({ id, token, link: linkTo(call, `/join/#${token}`) });
    },
  }),
  route({
    method: 'DELETE',
    path: '/projects/:projectId/invitations/:invitationId',
    access: 'member.manage',
    summary: 'Withdraw an invitation',
    handle: async ({ db, projectId, param }) => {
      await db.invitation.deleteMany({ where: { projectId, id: param('invitationId') } });
      return noContent();
    },
  }),
  route({
    method: 'POST',
    path: '/invitations/offer',
    access: 'anyone',
    takesSecret: true,
    summary: 'See what an invitation offers',
    body: tokenSchema,
    response: { json: invitationOffer },
    handle: async ({ db, body }) => {
      const { projectName, roles } = await invitationFor(db, (await body()).token);
      return Response.json({ projectName, roles } satisfies InvitationOffer);
    },
  }),
  route({
    method: 'POST',
    path: '/invitations/accept',
    access: 'anyone',
    noToken: true,
    takesSecret: true,
    summary: 'Accept an invitation',
    description: 'With `account`, it creates that account and signs it in.',
    body: acceptSchema,
    response: { json: z.object({ projectId: z.string().nullable(), userId: z.string() }) },
    handle: async (call) => {
      const { token, account } = await call.body();
      const joined = await acceptInvitation(call, token, async (tx) => {
        if (account) return call.accounts.create(tx, account, false);
        if (call.user) return call.user;
        throw new HttpError(401, 'signed-out', 'Sign in or create an account first.');
      });
      if (account) await signIn(call, account);
      return Response.json(joined);
    },
  }),
];
