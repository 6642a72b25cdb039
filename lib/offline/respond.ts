// How the service worker answers. It stores no API answer that a person has not asked it to keep.
import { ASSETS, ASSETS_WHOLE, cacheFor, deleteCaches, SHELL } from './caches';
import { dropRefused } from './drop-refused';
import { followTracks } from './follow-tracks';

/** How long a weak network may take, where there is a stored answer to fall back on. */
const PATIENCE_MS = 4000;
/** A page that is open during an update still loads the scripts of its own build. */
const SHELLS_KEPT = 2;
const REFUSALS = [403, 404];

export async function installShell(build: string, paths: readonly string[]): Promise<void> {
  const cache = await caches.open(SHELL + build);
  await cache.addAll(paths.map((path) => new Request(path, { cache: 'no-cache' })));
}

export async function removeOldShells(build: string): Promise<void> {
  const others = (await caches.keys()).filter(
    (name) => name.startsWith(SHELL) && name !== SHELL + build,
  );
  const old = others.slice(0, 1 - SHELLS_KEPT);
  await deleteCaches((name) => old.includes(name));
}

/** The server's answer if it gives one, and else the stored one. */
async function fresh(
  request: Request,
  stored: Response | undefined,
  patienceMs = PATIENCE_MS,
): Promise<Response> {
  if (!stored) return fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, patienceMs));
  const response = await Promise.race([fetch(request).catch(() => undefined), late]);
  return response && response.status < 500 ? response : stored;
}

async function rangeOf(stored: Response, header: string | null): Promise<Response> {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!first && !last) return stored;
  const whole = await stored.blob();
  const start = first ? Number(first) : Math.max(0, whole.size - Number(last));
  const end = first && last ? Math.min(whole.size, Number(last) + 1) : whole.size;
  if (start >= end) return new Response(null, { status: 416 });
  const headers = {
    'Content-Type': whole.type,
    'Content-Length': String(end - start),
    'Content-Range': `bytes ${start}-${end - 1}/${whole.size}`,
  };
  return new Response(whole.slice(start, end), { status: 206, headers });
}

async function fromApi(request: Request, { pathname, href }: URL): Promise<Response> {
  const stored = await caches.match(href);
  if (!stored) return fetch(request);
  if (pathname.startsWith('/api/v1/tracks/')) return rangeOf(stored, request.headers.get('Range'));
  const response = await fresh(request, stored);
  if (response === stored) return stored;
  if (REFUSALS.includes(response.status)) await dropRefused(href);
  // The copy may have been dropped while this answer was on its way.
  else if (response.ok && (await caches.has(cacheFor(href)))) {
    await store(cacheFor(href), href, response);
    await followTracks(href, response);
  }
  return response;
}

/**
 * Stores a response. A failure is only noted, so that a full disk does not cost the page an answer
 * that it already has.
 */
async function store(cacheName: string, key: string, response: Response): Promise<void> {
  const copy = response.clone();
  const cache = await caches.open(cacheName);
  await cache.put(key, copy).catch(() => cache.delete(ASSETS_WHOLE));
}

async function fromAssets(request: Request, { pathname }: URL): Promise<Response> {
  const stored = await caches.match(pathname, { cacheName: ASSETS });
  const response = await fresh(request, stored);
  const tag = response.headers.get('ETag');
  const isNew = response !== stored && (!tag || tag !== stored?.headers.get('ETag'));
  if (response.status === 200 && isNew) await store(ASSETS, pathname, response);
  return response;
}

export async function respond(request: Request, build: string): Promise<Response> {
  const url = new URL(request.url);
  const { pathname } = url;
  if (pathname.startsWith('/api/') && !pathname.startsWith('/api/v1/models/'))
    return fromApi(request, url);
  if (pathname.startsWith('/_next/static/')) {
    const response = (await caches.match(pathname)) ?? (await fetch(request));
    // A worker takes its address from the response's, and its start-up depends on that address.
    return request.destination === 'worker' ? new Response(response.body, response) : response;
  }
  const page = await caches.match(pathname, { cacheName: SHELL + build });
  return page || request.mode === 'navigate' ? fresh(request, page) : fromAssets(request, url);
}
