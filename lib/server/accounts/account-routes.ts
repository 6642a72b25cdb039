import { z } from 'zod';
import type { AccountView } from '@/lib/model/api';
import { noContent, type Route, route } from '../api/route';
import { hasPassword, newAccountSchema, setPassword, type WithAccounts } from './accounts';
import { connectionOf } from './connection';
import { confirmPassword } from './password-checks';
import { accountView } from './views';

export const accountRoutes: Route<WithAccounts>[] = [
  route({
    method: 'GET',
    path: '/account',
    access: 'signed-in',
    noToken: true,
    summary: 'See how you can sign in',
    response: { json: accountView },
    handle: async ({ db, user }) =>
      Response.json({
        hasPassword: await hasPassword(db, user.id),
        isConnected: (await db.account.count({ where: connectionOf(user.id) })) > 0,
      } satisfies AccountView),
  }),
  route({
    method: 'PUT',
    path: '/account/password',
    access: 'signed-in',
    noToken: true,
    summary: 'Change your password',
    description: 'It ends your other sign-ins, and sets a new cookie. Your tokens stay.',
    body: z.object({ password: z.string(), newPassword: newAccountSchema.shape.password }),
    handle: async (call) => {
      const { db, accounts, sync, user } = call;
      const { password, newPassword } = await call.body();
      await confirmPassword(call, password);
      await setPassword(db, user.id, newPassword);
      call.setCookies(await accounts.signInAs(user.id));
      sync.reauthorise([user.id]);
      return noContent();
    },
  }),
];
