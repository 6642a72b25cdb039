import { z } from 'zod';
import type { InvitationOffer, InvitationView } from '@/lib/model/api';
import { ROLES } from '@/lib/model/role';
import { newAccountSchema } from '../accounts';
import { audit, auditCall } from '../audit';
import type { Transaction } from '../db';
import { HttpError } from '../http/errors';
import { rolesSchema } from '../http/fields';
import { randomToken, tokenHash } from '../tokens';
import { created, linkTo, noContent, type Route } from './route';

const VALID_MS = 7 * 24 * 60 * 60 * 1000;

/** The token travels in the link's fragment and in bodies, so that it stands in no access log. */
const tokenSchema = z.object({ token: z.string() });
const acceptSchema = tokenSchema.extend({ account: newAccountSchema.optional() });

/** An academic reader gets an account, but no place in the project. */
const inviteeSchema = z.object({
  roles: z.union([z.literal('academic').transform(() => []), rolesSchema]),
});

function spent(): HttpError {
  const message = 'This link has been used, withdrawn or has expired. Ask for a new one.';
  return new HttpError(410, 'spent', message);
}

async function invitationFor(
  tx: Transaction,
  token: string,
): Promise<InvitationOffer & { id: string; projectId: string }> {
  const invitation = await tx.invitation.findUnique({
    where: { tokenHash: tokenHash(token), expiresAt: { gt: new Date() } },
    include: { project: true },
  });
  if (!invitation) throw spent();
  const { id, projectId, roles, project } = invitation;
  return { id, projectId, roles, projectName: roles.length > 0 ? project.name : '' };
}

export const invitationRoutes: Route[] = [
  {
    method: 'GET',
    path: '/projects/:projectId/invitations',
    access: 'member.manage',
    handle: async ({ db, projectId }) => {
      const open = await db.invitation.findMany({
        where: { projectId, expiresAt: { gt: new Date() } },
        orderBy: { createdAt: 'asc' },
      });
      const items = open.map(({ id, roles, expiresAt }): InvitationView => ({
        id,
        roles,
        expiresAt: expiresAt.toISOString(),
      }));
      return Response.json({ items });
    },
  },
  {
    method: 'POST',
    path: '/projects/:projectId/invitations',
    access: 'member.manage',
    handle: async (call) => {
      const { db, projectId, user, body } = call;
      const { roles } = await body(inviteeSchema);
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
  },
  {
    method: 'DELETE',
    path: '/projects/:projectId/invitations/:invitationId',
    access: 'member.manage',
    handle: async ({ db, projectId, param }) => {
      await db.invitation.deleteMany({ where: { projectId, id: param('invitationId') } });
      return noContent();
    },
  },
  {
    method: 'POST',
    path: '/invitations/offer',
    access: 'anyone',
    handle: async ({ db, body }) => {
      const { projectName, roles } = await invitationFor(db, (await body(tokenSchema)).token);
      return Response.json({ projectName, roles } satisfies InvitationOffer);
    },
  },
  {
    method: 'POST',
    path: '/invitations/accept',
    access: 'anyone',
    handle: async ({ db, body, user, accounts, setCookies, sync }) => {
      const { token, account } = await body(acceptSchema);
      const joined = await db.$transaction(async (tx) => {
        const { id, projectId, roles: offered } = await invitationFor(tx, token);
        if ((await tx.invitation.deleteMany({ where: { id } })).count === 0) throw spent();
        const person = account ? await accounts.create(tx, account, false) : user;
        if (!person) throw new HttpError(401, 'signed-out', 'Sign in or create an account first.');
        if (offered.length === 0) {
          await tx.user.update({ where: { id: person.id }, data: { isAcademic: true } });
          return { projectId: null, userId: person.id };
        }
        const ids = { projectId, userId: person.id };
        const where = { projectId_userId: ids };
        const held = (await tx.member.findUnique({ where }))?.roles ?? [];
        const roles = ROLES.filter((role) => offered.includes(role) || held.includes(role));
        await tx.member.upsert({ where, create: { ...ids, roles }, update: { roles } });
        const subject = { detail: roles.join(', ') };
        await audit(tx, { projectId, actor: person, action: 'member.join', subject });
        return ids;
      });
      if (account) setCookies(await accounts.signIn(account));
      sync.reauthorise([joined.userId]);
      return Response.json(joined);
    },
  },
];
