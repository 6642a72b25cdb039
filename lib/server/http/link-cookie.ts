// A link's token arrives in the address's fragment. It is put into a cookie, since media players
// and downloads cannot send it any other way.
import type { IncomingHttpHeaders } from 'node:http';
import { generateCookie } from 'hono/cookie';
import { parse } from 'hono/utils/cookie';

const NAME = 'sotto-link';

/** The cookie goes only to the routes under `path`, and ends with the browser's session. */
export function linkCookie(path: string, token: string, publicUrl?: string): Headers {
  const options = {
    path: `/api/v1${path}`,
    httpOnly: true,
    secure: publicUrl?.startsWith('https:'),
  };
  return new Headers({
    'Set-Cookie': generateCookie(NAME, token, { ...options, sameSite: 'Strict' }),
  });
}

export function linkTokenIn({ cookie = '' }: IncomingHttpHeaders): string {
  return parse(cookie, NAME)[NAME] ?? '';
}
