import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import { startServer, startWorker } from '@/testing/built-server';
import { scratchFolder } from '@/testing/cli';
import { follower, hide, projectOf } from '@/testing/names';
import { lacks } from '@/testing/needs';
import { exported, mentionOf, openDocument, saved, until, useServer } from '@/testing/server';
import { startPostgres, startRedis } from '@/testing/services';
import { currentIndex } from './current';

const server = useServer();
let admin;
beforeAll(async () => void (admin = await ApiClient.admin(server.url)));

/** Does something, and waits until the socket says that this part of the project has changed. */
async function toldOf(session, part, change) {
  const before = (await until(() => session.getState().revisions))[part];
  await change();
  await until(() => session.getState().revisions[part] > before);
}

test('an open document is told of each change, and a copy catches up by only what changed', async () => {
  const { id, base, documents } = await projectOf(admin, 'Ilka met Joris.', 'Wanda left.');
  const [first, second] = documents;
  await hide(admin, second, 'Wanda');
  const index = await currentIndex(server.services, id);
  const catchUp = follower(admin, id);
  const before = await catchUp();
  expect(before.entries).toEqual(index);

  const [open, writing] = [await openDocument(admin, second), await openDocument(admin, first)];
  let ilka;
  await toldOf(open, 'names', () => ([ilka] = writing.decide([mentionOf(first.content, 'Ilka')])));
  const after = await catchUp();
  expect(after.names).toEqual(['Ilka', 'Wanda']);
  expect(after.changes).toMatchObject({ items: [{ documentId: first.id }] });
  expect(Object.keys(after.changes).sort()).toEqual(['items', 'next', 'removed', 'stamp']);

  await toldOf(open, 'labels', () => exported(admin, id));
  expect((await catchUp()).labels).toEqual([
    { category: 'person', number: 1, entityId: 'person:ilka' },
    { category: 'person', number: 2, entityId: 'person:wanda' },
  ]);
  await toldOf(open, 'names', () => writing.decide([], [ilka.id]));
  expect((await catchUp()).names).toEqual(['Wanda']);

  for (const [method, path, body] of [
    ['PUT', 'scheme', { name: 'Ours' }],
    ['PATCH', 'names', { add: [{ name: 'Joris', category: 'person' }] }],
    ['PATCH', 'detection', { eagerness: 'eager' }],
  ]) {
    await toldOf(open, 'settings', () => admin.call(method, `${base}/${path}`, body));
    expect((await catchUp()).changes.hasNewSettings).toBe(true);
    const { revision } = await admin.call('GET', `/documents/${second.id}/detection`);
    expect(revision).toBe(open.getState().revisions.settings);
  }
});

test('pages hold every entry once, and a stamp that does not fit gets everything', async () => {
  const { id, base } = await projectOf(admin, 'a', 'b', 'c', 'd');
  const index = await currentIndex(server.services, id);
  const get = (query) => admin.call('GET', `${base}/hidden-names?${query}`);
  const pages = [await get('limit=2')];
  while (pages.at(-1).next) pages.push(await get(`limit=2&cursor=${pages.at(-1).next}`));
  expect(new Set(pages.flatMap(({ items }) => items))).toEqual(new Set(index));
  expect(pages.map(({ labels }) => labels)).toEqual([undefined, undefined, []]);

  const { stamp } = pages[0];
  expect((await get(`since=${stamp}`)).items).toEqual([]);
  // Such a stamp comes from before a database was restored.
  expect((await get(`since=${stamp.replace(/\.\d+/, '.99')}`)).items).toHaveLength(4);
  expect((await admin.send('GET', `${base}/hidden-names?since=7`)).status).toBe(400);
});

test('a copy loses a document that becomes independent, and gains it when that is finished', async () => {
  const { id, base, documents } = await projectOf(admin, 'Ilka sang.', 'Wanda left.');
  const [first, second] = documents;
  await hide(admin, first, 'Ilka');
  await hide(admin, second, 'Wanda');
  await exported(admin, id);
  const colleague = await admin.invite(id, 'Colleague', ['annotator']);
  const catchUp = follower(colleague, id);
  expect(await catchUp()).toMatchObject({ names: ['Ilka', 'Wanda'], labels: [{}, {}] });

  await admin.call('PATCH', `/documents/${first.id}`, { mode: 'independent' });
  expect(await catchUp()).toMatchObject({ names: ['Wanda'], labels: [], withheld: [first.id] });
  await hide(admin, first, 'sang');
  await currentIndex(server.services, id);
  expect((await catchUp()).changes.items).toEqual([]);

  // The scheme still has to reach the preview of someone who works independently.
  const blind = await openDocument(colleague, first);
  await toldOf(blind, 'settings', () => admin.call('PUT', `${base}/scheme`, { name: 'Ours' }));

  await colleague.call('PUT', `/documents/${first.id}/finished`);
  const names = ['Ilka', 'sang', 'Wanda'];
  expect(await catchUp()).toMatchObject({ names, labels: [{}, {}], withheld: [] });
});

test.skipIf(lacks('redis-server'))(
  'a name saved on one server and indexed by a worker reaches a document on another, without Redis too',
  { timeout: 120_000 },
  async () => {
    const start = async (starting) => {
      const running = await starting;
      onTestFinished(async () => void (await running.stop()));
      return running;
    };
    const [postgres, redis] = [await start(startPostgres()), await start(startRedis())];
    const place = { dataFolder: scratchFolder(), databaseUrl: await postgres.emptyDatabase() };
    const serving = { ...place, redisUrl: redis.url, jobs: 0 };
    const [a, b] = await Promise.all(
      [startServer(serving), startServer(serving), startWorker(place)].map(start),
    );
    const here = await ApiClient.admin(a.url);
    const there = Object.assign(new ApiClient(b.url), { cookie: here.cookie, user: here.user });
    const { id, documents } = await projectOf(here, 'Ilka sang.', 'Ilka left.');
    const catchUp = follower(there, id);
    await until(async () => (await catchUp()).entries.length === 2);
    const [open, writing] = [
      await openDocument(there, documents[1]),
      await openDocument(here, documents[0]),
    ];
    await toldOf(open, 'names', () => {
      writing.decide([mentionOf(documents[0].content, 'Ilka')]);
      return saved(writing);
    });
    expect((await catchUp()).names).toEqual(['Ilka']);
  },
);
