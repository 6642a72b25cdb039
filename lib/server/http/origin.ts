import type { IncomingHttpHeaders } from 'node:http';

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1|\[::1\])$/i.test(host);
}

/**
 * Whether a page of another site made the request. A program outside a browser sends no origin, and
 * passes: it has nobody else's cookies.
 */
export function isCrossOrigin(headers: IncomingHttpHeaders, publicUrl?: string): boolean {
  const { origin, host, 'sec-fetch-site': site } = headers;
  // A neighbouring subdomain or port is “same-site”, and the browser sends it the cookie too.
  if (site === 'cross-site' || site === 'same-site') return true;
  if (origin === undefined) return false;
  // A sandboxed frame or a local file has the origin “null”.
  if (!/^https?:\/\//.test(origin) || !URL.canParse(origin)) return true;
  const page = new URL(origin);
  const own = publicUrl ? new URL(publicUrl) : undefined;
  if (page.host === own?.host) return page.protocol !== own.protocol;
  // Anyone on the network can forge a page that comes without TLS.
  const isDowngrade = page.protocol === 'http:' && headers['x-forwarded-proto'] === 'https';
  return page.host !== host || isDowngrade;
}

/** Whether the request was addressed to this machine by name and came through no proxy. */
export function isLocalRequest(headers: IncomingHttpHeaders): boolean {
  const proxied = Object.keys(headers).some((name) =>
    /^(x-forwarded-|x-real-ip$|forwarded$|via$)/.test(name),
  );
  return !proxied && isLoopback((headers.host ?? '').replace(/:\d+$/, ''));
}
