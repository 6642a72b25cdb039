import { afterEach, expect, test, vi } from 'vitest';
import { cacheFor, documentCache, indexCache, SHARED_DATA } from './caches';
import { respond } from './respond';

const API = 'https://sotto.example/api/v1';

afterEach(() => vi.unstubAllGlobals());

/** A device that keeps one document of each of two projects. Gives the paths in each cache. */
function deviceWithCopies() {
  const held = new Map<string, Map<string, Response>>();
  const open = (name: string) => {
    const entries = held.get(name) ?? new Map();
    held.set(name, entries);
    return {
      put: async (url, response) => void entries.set(url, response),
      delete: async (url) => entries.delete(url),
      keys: async () => [...entries.keys()].map((url) => ({ url })),
    };
  };
  vi.stubGlobal('caches', {
    open: async (name) => open(name),
    has: async (name) => held.has(name),
    keys: async () => [...held.keys()],
    delete: async (name) => held.delete(name),
    match: async (url) =>
      [...held.values()]
        .find((each) => each.has(url))
        ?.get(url)
        ?.clone(),
  });
  for (const projectId of ['a', 'ab']) {
    for (const path of [
      `/projects/${projectId}`,
      `/projects/${projectId}/documents`,
      `/documents/of-${projectId}`,
      `/documents/of-${projectId}/content`,
    ])
      open(cacheFor(path)).put(API + path, Response.json({ id: `of-${projectId}`, projectId }));
    open(indexCache(projectId));
  }
  return () =>
    Object.fromEntries(
      [...held].map(([name, entries]) => [
        name,
        [...entries.keys()].map((url) => url.slice(API.length)),
      ]),
    );
}

function ask(path: string, answer: () => Promise<Response>) {
  vi.stubGlobal('fetch', answer);
  return respond(new Request(API + path), 'build');
}

const status = (code: number) => async () => new Response('{}', { status: code });

test('someone refused a project loses the copies of its documents, and of no others', async () => {
  const contents = deviceWithCopies();
  await ask('/projects/a', status(404));
  expect(contents()).toEqual({
    [SHARED_DATA]: ['/projects/ab', '/projects/ab/documents'],
    [documentCache('of-ab')]: ['/documents/of-ab', '/documents/of-ab/content'],
    [indexCache('ab')]: [],
  });
});

test('a server that is down costs no copy', async () => {
  const contents = deviceWithCopies();
  const before = contents();
  await ask('/projects/a', status(503));
  expect(contents()).toEqual(before);
});

test('an answer that was on its way does not bring back a dropped copy', async () => {
  const contents = deviceWithCopies();
  await ask('/documents/of-a/content', async () => {
    await ask('/documents/of-a', status(404));
    return Response.json({});
  });
  expect(contents()).not.toHaveProperty([documentCache('of-a')]);
});

test('a copy takes new word times, and loses a recording that was removed', async () => {
  const contents = deviceWithCopies();
  const cache = await caches.open(documentCache('of-a'));
  const stamped = (stamp) => Response.json({ stamp }, { headers: { ETag: `"${stamp}"` } });
  await cache.put(`${API}/tracks/gone/media`, new Response('sound'));
  await cache.put(`${API}/tracks/kept/word-times`, stamped('old'));
  const document = { id: 'of-a', tracks: [{ id: 'kept', alignment: { stamp: 'new' } }] };
  await ask('/documents/of-a', async (asked?) =>
    String(asked).endsWith('word-times') ? stamped('new') : Response.json(document),
  );
  expect(contents()[documentCache('of-a')]).not.toContain('/tracks/gone/media');
  const offline = await ask('/tracks/kept/word-times', () => Promise.reject(new Error()));
  expect(await offline.json()).toEqual({ stamp: 'new' });
});
