import type { IncomingHttpHeaders } from 'node:http';

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1|\[::1\])$/i.test(host);
}

/** Whether a page of another site made the request. Scripts send no origin, and no one's cookies. */
export function isCrossOrigin({ origin, host }: IncomingHttpHeaders, publicUrl?: string): boolean {
  if (origin === undefined) return false;
  if (publicUrl && origin === new URL(publicUrl).origin) return false;
  return !URL.canParse(origin) || new URL(origin).host !== host;
}

/** Whether the request was addressed to this machine by name and came through no proxy. */
export function isLocalRequest(headers: IncomingHttpHeaders): boolean {
  const proxied = Object.keys(headers).some((name) =>
    /^(x-forwarded-|x-real-ip$|forwarded$|via$)/.test(name),
  );
  return !proxied && isLoopback((headers.host ?? '').replace(/:\d+$/, ''));
}
