import { z } from 'zod';
import { isSignInProblem, PROBLEM_PAGE } from '@/lib/model/sign-in';
import { confirmPassword, connectionOf, type WithAccounts } from '../accounts';
import { type Call, noContent, type Route, route } from '../api/route';
import { HttpError } from '../http/errors';
import { acceptInvitation, invitationFor } from '../members';
import type { User } from '../permissions';
import { attemptCookie, attemptIn, expiredCookie, type SignInAttempt } from './attempt';
import { connect, userFor, userWith } from './identities';
import { problem } from './problem';
import type { Checks, Provider } from './provider';

const CALLBACK = '/oidc/callback';
const ACCOUNT_PAGE = '/account/';
const MAX_PATH_LENGTH = 500;

const beginSchema = z.object({
  invitation: z.string().optional().describe('The token of an invitation to accept.'),
  returnTo: z
    .string()
    .max(MAX_PATH_LENGTH)
    // To a browser, `//host` and `/\host` are other sites.
    .regex(/^\/(?![/\\])[!-~]*$/, 'must be a path on this site')
    .default('/'),
});
const passwordSchema = z.object({ password: z.string() });
const beginning = { json: z.object({ url: z.string().describe('Where to send the browser.') }) };

export interface WithProvider extends WithAccounts {
  /** The institution's sign-in, if one is set up. */
  provider?: Provider;
}

function providerOf({ provider }: WithProvider): Provider {
  if (provider) return provider;
  throw new HttpError(404, 'no-oidc', 'This installation has no sign-in through an institution.');
}

async function begin(
  call: Call & WithProvider,
  aim: Omit<SignInAttempt, keyof Checks>,
): Promise<Response> {
  const { accounts, settings, webRequest } = call;
  const redirectUri = new URL(`/api/v1${CALLBACK}`, settings.publicUrl ?? webRequest.url).href;
  // To join or connect, the provider has to ask for the password again: on a shared computer, the
  // last user may still be signed in there.
  const { url, checks } = await providerOf(call).begin(
    redirectUri,
    !!(aim.userId ?? aim.invitation),
  );
  call.setCookies(await attemptCookie(accounts, { ...checks, ...aim }));
  return Response.json({ url });
}

/** Signs in, accepts the invitation or connects the account. Gives the page to go on to. */
async function finish(call: Call & WithProvider & { user?: User }): Promise<string> {
  const { db, accounts, limits, request, user } = call;
  const provider = providerOf(call);
  const { search, searchParams } = new URL(call.webRequest.url);
  const attempt = await attemptIn(accounts, request.headers);
  if (attempt?.state !== searchParams.get('state')) {
    await limits.countWrongSecret(request, 'No sign-in is under way.');
    throw problem('stale');
  }
  call.setCookies(expiredCookie(attempt));
  const { invitation, userId, returnTo } = attempt;
  const identity = await provider.finish(search, attempt, !!invitation);
  if (userId) {
    if (userId !== user?.id) throw problem('stale');
    await db.$transaction((tx) => connect(tx, userId, identity));
    return returnTo;
  }
  const joined =
    invitation === undefined
      ? undefined
      : await acceptInvitation(call, invitation, (tx) => userFor(tx, identity));
  const id = joined?.userId ?? (await userWith(db, identity))?.id;
  if (!id) throw problem('no-account');
  call.setCookies(await accounts.signInAs(id));
  return joined?.projectId ? `/project/?id=${joined.projectId}` : returnTo;
}

export const oidcRoutes: Route<WithProvider>[] = [
  route({
    method: 'POST',
    path: '/oidc/sign-in',
    access: 'anyone',
    noToken: true,
    takesSecret: true,
    summary: 'Begin to sign in through the institution',
    body: beginSchema,
    response: beginning,
    handle: async (call) => {
      const aim = await call.body();
      if (aim.invitation !== undefined) await invitationFor(call.db, aim.invitation);
      return begin(call, aim);
    },
  }),
  route({
    method: 'GET',
    path: CALLBACK,
    access: 'anyone',
    noToken: true,
    summary: 'Come back from the institution’s sign-in',
    description: 'The provider sends the browser here, and it is sent on to a page.',
    response: { status: 303 },
    handle: async (call) => {
      const page = await finish(call).catch((error: unknown) => {
        if (!(error instanceof HttpError && isSignInProblem(error.code))) throw error;
        return `${PROBLEM_PAGE}#${error.code}`;
      });
      return new Response(null, { status: 303, headers: { Location: page } });
    },
  }),
  route({
    method: 'POST',
    path: '/oidc/connection',
    access: 'signed-in',
    noToken: true,
    summary: 'Begin to connect your account to the institution’s sign-in',
    body: passwordSchema,
    response: beginning,
    handle: async (call) => {
      await confirmPassword(call, (await call.body()).password);
      return begin(call, { userId: call.user.id, returnTo: ACCOUNT_PAGE });
    },
  }),
  route({
    method: 'POST',
    path: '/oidc/disconnection',
    access: 'signed-in',
    noToken: true,
    summary: 'Disconnect your account from the institution’s sign-in',
    description: 'It takes your password, so that a way in is left.',
    body: passwordSchema,
    handle: async (call) => {
      await confirmPassword(call, (await call.body()).password);
      await call.db.account.deleteMany({ where: connectionOf(call.user.id) });
      return noContent();
    },
  }),
];
