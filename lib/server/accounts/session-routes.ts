import { z } from 'zod';
import type { SessionView } from '@/lib/model/api';
import { type Call, created, noContent, type Route, route } from '../api/route';
import { idView } from '../api/views';
import { LOCKS } from '../db/locks';
import { HttpError } from '../http/errors';
import { isLocalRequest, isLoopback } from '../http/origin';
import { mayCreateProjects } from '../permissions';
import { sameToken } from '../runtime/secrets';
import { credentialsSchema, newAccountSchema, type WithAccounts } from './accounts';
import { signIn } from './password-checks';
import { sessionView } from './views';

/**
 * Whether making the first account needs the token that was printed in the terminal. Only someone
 * at this machine can do without it.
 */
function needsToken({ settings, request }: Call): boolean {
  return !isLoopback(settings.host) || !!settings.publicUrl || !isLocalRequest(request.headers);
}

const setupSchema = newAccountSchema.extend({ token: z.string().trim().default('') });

export const sessionRoutes: Route<WithAccounts & { setupToken: string }>[] = [
  route({
    method: 'GET',
    path: '/session',
    access: 'anyone',
    summary: 'Say who is calling',
    response: { json: sessionView },
    handle: async (call) => {
      const { db, user, accounts, request } = call;
      const view: SessionView = { user: null, setup: null, institution: call.settings.oidc?.name };
      if (user) {
        call.setCookies(await accounts.renew(request.headers));
        const { id, name, email } = user;
        view.user = { id, name, email, canCreateProjects: await mayCreateProjects(db, user) };
      } else if (!(await db.user.findFirst())) {
        view.setup = { needsToken: needsToken(call) };
      }
      return Response.json(view);
    },
  }),
  route({
    method: 'POST',
    path: '/session',
    access: 'anyone',
    summary: 'Sign in with a password',
    description: 'It sets the sign-in cookie.',
    body: credentialsSchema,
    handle: async (call) => {
      await signIn(call, await call.body());
      return noContent();
    },
  }),
  route({
    method: 'DELETE',
    path: '/session',
    access: 'signed-in',
    noToken: true,
    summary: 'Sign out',
    handle: async ({ accounts, request, setCookies, sync, user }) => {
      setCookies(await accounts.signOut(request.headers));
      sync.reauthorise([user.id]);
      return noContent();
    },
  }),
  route({
    method: 'POST',
    path: '/setup',
    access: 'anyone',
    takesSecret: true,
    summary: 'Create the first account',
    body: setupSchema,
    response: { status: 201, json: idView },
    handle: async (call) => {
      const { token, ...account } = await call.body();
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
      await signIn(call, account);
      return created({ id });
    },
  }),
];
