import { timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import type { SessionView } from '@/lib/model/api';
import { credentialsSchema, newAccountSchema } from '../accounts';
import { LOCKS } from '../db/locks';
import { HttpError } from '../http/errors';
import { isLocalRequest, isLoopback } from '../http/origin';
import { mayCreateProjects } from '../permissions';
import { tokenHash } from '../tokens';
import { type Call, created, noContent, type Route } from './route';

/** Only someone at this machine may claim a new installation without the terminal's token. */
function needsToken({ settings, request }: Call): boolean {
  return !isLoopback(settings.host) || !!settings.publicUrl || !isLocalRequest(request.headers);
}

function sameToken(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(tokenHash(a)), Buffer.from(tokenHash(b)));
}

export const sessionRoutes: Route[] = [
  {
    method: 'GET',
    path: '/session',
    access: 'anyone',
    handle: async (call) => {
      const { db, user, accounts, request } = call;
      const view: SessionView = { user: null, setup: null };
      if (user) {
        call.setCookies(await accounts.renew(request.headers));
        const { id, name, email } = user;
        view.user = { id, name, email, canCreateProjects: await mayCreateProjects(db, user) };
      } else if (!(await db.user.findFirst())) {
        view.setup = { needsToken: needsToken(call) };
      }
      return Response.json(view);
    },
  },
  {
    method: 'POST',
    path: '/session',
    access: 'anyone',
    handle: async ({ accounts, body, setCookies }) => {
      setCookies(await accounts.signIn(await body(credentialsSchema)));
      return noContent();
    },
  },
  {
    method: 'DELETE',
    path: '/session',
    access: 'signed-in',
    handle: async ({ accounts, request, setCookies, sync, user }) => {
      setCookies(await accounts.signOut(request.headers));
      sync.reauthorise([user.id]);
      return noContent();
    },
  },
  {
    method: 'POST',
    path: '/setup',
    access: 'anyone',
    handle: async (call) => {
      const { token, ...account } = await call.body(
        newAccountSchema.extend({ token: z.string().trim().default('') }),
      );
      const { id } = await call.db.$transaction(async (tx) => {
        await tx.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS.firstAccount})`;
        if (await tx.user.findFirst()) {
          throw new HttpError(409, 'set-up', 'This installation is set up already. Sign in.');
        }
        if (needsToken(call) && !sameToken(token, call.setupToken)) {
          const message = 'Enter the setup token that Sotto printed in the terminal at its start.';
          throw new HttpError(403, 'wrong-token', message);
        }
        return call.accounts.create(tx, account, true);
      });
      call.setCookies(await call.accounts.signIn(account));
      return created({ id });
    },
  },
];
