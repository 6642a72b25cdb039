// What every call goes through before its route: the origin, who is calling, and what they may do.
import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import { bearerIn, tokenOwner, type WithAccounts } from '../accounts';
import type { Call, Input, Reply, Route } from '../api/route';
import { jsonIn, readBody } from '../http/body';
import { HttpError, notFound } from '../http/errors';
import { linkTokenIn } from '../http/link-cookie';
import { isCrossOrigin } from '../http/origin';
import { authorise, authoriseReviewer, type User } from '../permissions';
import type { ApiServices } from './services';

const ID = /^[\w-]+$/;
/** The error codes with which routes refuse a wrong link or token. */
const WRONG_SECRET = ['spent', 'wrong-token', 'not-found', 'ask'];

async function countingWrongSecrets<T>(call: Call, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof HttpError && WRONG_SECRET.includes(error.code))
      await call.limits.countWrongSecret(call.request, error.message);
    throw error;
  }
}

/** Who is calling. If the request has an API token, its sign-in cookie is ignored. */
async function callerOf(
  route: Route<ApiServices>,
  call: Call & WithAccounts,
): Promise<User | undefined> {
  const { db, accounts, limits, request } = call;
  const token = bearerIn(request.headers);
  if (token === undefined) return accounts.userOf(request.headers);
  const owner = await tokenOwner(db, token);
  if (!owner) {
    const message = 'The token is wrong, has expired or has been revoked.';
    await limits.countWrongSecret(request, message);
    throw new HttpError(401, 'wrong-token', message);
  }
  if (route.noToken) throw new HttpError(403, 'no-token', 'A token cannot do this. Sign in.');
  return owner;
}

export async function answer(
  route: Route<ApiServices>,
  services: ApiServices,
  context: Context<{ Bindings: HttpBindings }>,
): Promise<Reply> {
  const { incoming: request, outgoing } = context.env;
  if (route.method !== 'GET' && isCrossOrigin(request.headers, services.settings.publicUrl)) {
    const message = 'The request came from another site. Behind a proxy, set SOTTO_URL.';
    throw new HttpError(403, 'cross-origin', message);
  }
  const params: Record<string, string> = context.req.param();
  const call: Call & ApiServices = {
    ...services,
    request,
    webRequest: context.req.raw,
    param: (name) => params[name]!,
    json: async () => jsonIn(await readBody(request)),
    setCookies(from) {
      for (const cookie of from.getSetCookie()) outgoing.appendHeader('Set-Cookie', cookie);
    },
  };
  const withInput = <Known>(known: Known): typeof call & Input & Known => ({
    ...call,
    ...known,
    query: route.query?.parse(context.req.query()),
    body: async () => route.body?.parse(await call.json()),
  });

  if (route.access === 'review-link') {
    const found = authoriseReviewer(services.db, linkTokenIn(request.headers), params.linkId);
    return route.handle(withInput({ link: await countingWrongSecrets(call, found) }));
  }
  const user = await callerOf(route, call);
  if (route.access === 'anyone') {
    const reply = route.handle(withInput({ user }));
    return route.takesSecret ? countingWrongSecrets(call, reply) : reply;
  }
  if (!user) throw new HttpError(401, 'signed-out', 'Sign in first.');
  if (route.access === 'signed-in') return route.handle(withInput({ user }));
  if (!Object.values(params).every((id) => ID.test(id))) throw notFound();
  const membership = await authorise(services.db, user, route.access, params);
  return route.handle(withInput({ user, ...membership }));
}
