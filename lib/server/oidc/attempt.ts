// A sign-in that is under way lives in an encrypted cookie, so any server can finish it.
import type { IncomingHttpHeaders } from 'node:http';
import { generateCookie } from 'hono/cookie';
import { parse } from 'hono/utils/cookie';
import type { Accounts } from '../accounts';
import type { Checks } from './provider';

const NAME = 'sotto-oidc';
const VALID_SECONDS = 15 * 60;

export interface SignInAttempt extends Checks {
  returnTo: string;
  /** The token of the invitation to accept. */
  invitation?: string;
  /** The signed-in person whose account is to be connected. */
  userId?: string;
}

function cookie(value: string, maxAge: number, { redirectUri }: SignInAttempt): Headers {
  const { pathname: path, protocol } = new URL(redirectUri);
  // Lax, since the browser comes back from the provider's site.
  const options = { path, maxAge, httpOnly: true, secure: protocol === 'https:' };
  return new Headers({
    'Set-Cookie': generateCookie(NAME, value, { ...options, sameSite: 'Lax' }),
  });
}

export async function attemptCookie(accounts: Accounts, attempt: SignInAttempt): Promise<Headers> {
  const until = Date.now() + VALID_SECONDS * 1000;
  return cookie(await accounts.seal(JSON.stringify({ attempt, until })), VALID_SECONDS, attempt);
}

export function expiredCookie(attempt: SignInAttempt): Headers {
  return cookie('', 0, attempt);
}

export async function attemptIn(
  accounts: Accounts,
  headers: IncomingHttpHeaders,
): Promise<SignInAttempt | undefined> {
  const text = await accounts.unseal(parse(headers.cookie ?? '', NAME)[NAME] ?? '');
  if (!text) return undefined;
  const { attempt, until } = JSON.parse(text) as { attempt: SignInAttempt; until: number };
  return Date.now() < until ? attempt : undefined;
}
