import { z } from 'zod';
import type { TokenView } from '@/lib/model/api';
import { MS_PER_DAY } from '@/lib/progress/days';
import { listOf, newestFirst, pageOf, pagingSchema } from '../api/paging';
import { created, noContent, type Route, route } from '../api/route';
import { secretLink } from '../api/views';
import { HttpError, notFound } from '../http/errors';
import { nameSchema } from '../http/fields';
import { tokenHash } from '../runtime/secrets';
import { newApiToken } from './api-tokens';
import { tokenView } from './views';

const MAX_TOKENS = 100;
const MAX_DAYS = 3650;
const SHOWN = { id: true, name: true, createdAt: true, expiresAt: true, lastUsedAt: true } as const;

/** Strict, since a misspelt `days` would make a token that never expires. */
const newTokenSchema = z.strictObject({
  name: nameSchema.describe('What it is for.'),
  days: z.int().min(1).max(MAX_DAYS).nullish().describe('Without it, the token does not expire.'),
});

function tokenViewOf(row: {
  id: string;
  name: string;
  createdAt: Date;
  expiresAt: Date | null;
  lastUsedAt: Date | null;
}): TokenView {
  return {
    ...row,
    createdAt: row.createdAt.toISOString(),
    expiresAt: row.expiresAt?.toISOString() ?? null,
    lastUsedAt: row.lastUsedAt?.toISOString() ?? null,
  };
}

export const tokenRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/tokens',
    access: 'signed-in',
    noToken: true,
    summary: 'List your tokens',
    query: pagingSchema,
    response: { json: listOf(tokenView) },
    handle: async ({ db, user, query }) => {
      const rows = await db.apiToken.findMany({
        where: { userId: user.id },
        orderBy: { createdAt: 'desc' },
        select: SHOWN,
      });
      return Response.json(pageOf(query, rows, newestFirst, tokenViewOf));
    },
  }),
  route({
    method: 'POST',
    path: '/tokens',
    access: 'signed-in',
    noToken: true,
    summary: 'Make a token',
    body: newTokenSchema,
    response: { status: 201, json: tokenView.extend({ token: secretLink.shape.token }) },
    handle: async ({ db, user: { id: userId }, body }) => {
      const { name, days } = await body();
      if ((await db.apiToken.count({ where: { userId } })) >= MAX_TOKENS)
        throw new HttpError(409, 'too-many', `You have ${MAX_TOKENS} tokens. Revoke one first.`);
      const token = newApiToken();
      const expiresAt = days ? new Date(Date.now() + days * MS_PER_DAY) : null;
      const data = { userId, name, expiresAt, tokenHash: tokenHash(token) };
      return created({ ...tokenViewOf(await db.apiToken.create({ data, select: SHOWN })), token });
    },
  }),
  route({
    method: 'DELETE',
    path: '/tokens/:tokenId',
    access: 'signed-in',
    noToken: true,
    summary: 'Revoke a token',
    handle: async ({ db, user, param }) => {
      const id = z.guid().safeParse(param('tokenId')).data;
      const removed =
        id && (await db.apiToken.deleteMany({ where: { id, userId: user.id } })).count;
      if (!removed) throw notFound();
      return noContent();
    },
  }),
];
