// A link's token comes in the fragment. Players and downloads can only send it on as a cookie.
import type { IncomingHttpHeaders } from 'node:http';

const NAME = 'sotto-link';

/** It goes only to the routes under `path`, and ends with the browser's session. */
export function linkCookie(path: string, token: string, publicUrl?: string): Headers {
  const secure = publicUrl?.startsWith('https:') ? '; Secure' : '';
  return new Headers({
    'Set-Cookie': `${NAME}=${token}; Path=/api/v1${path}; HttpOnly; SameSite=Strict${secure}`,
  });
}

export function linkTokenIn({ cookie = '' }: IncomingHttpHeaders): string {
  return new RegExp(`(?:^|; )${NAME}=([\\w-]+)`).exec(cookie)?.[1] ?? '';
}
