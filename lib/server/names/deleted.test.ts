import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { MS_PER_DAY } from '@/lib/progress/days';
import { ApiClient } from '@/testing/api-client';
import { asDeclared } from '@/testing/declared';
import { follower, hide, projectOf } from '@/testing/names';
import { exported, mentionOf, openDocument, saved, useServer } from '@/testing/server';
import { applyRetention } from '../deletion/retention';
import { currentIndex } from './current';

const server = useServer();
let admin;
beforeAll(async () => void (admin = await ApiClient.admin(server.url)));

const person = (name) => ({ name, category: 'person' });
const remove = (document) => admin.call('DELETE', `/documents/${document.id}`);

async function listed(client, base) {
  const response = await client.send('GET', `${base}/deleted-names`);
  const { items } = await asDeclared('GET /projects/:projectId/deleted-names', response);
  return items.map(({ name }) => name);
}

test('a deleted document’s names stay hidden in the others, until a manager lets them go', async () => {
  const text = 'So Ilka and Joris met Wanda.';
  const { id, base, documents } = await projectOf(admin, text, text, text);
  const [first, second, third] = documents;
  const exportedText = async () => (await exported(admin, id)).text('3/3.txt');
  const catchUp = follower(admin, id);
  await hide(admin, second, 'Joris');
  await hide(admin, third, 'Wanda');
  const session = await openDocument(admin, first);
  session.decide([
    ...['Ilka', 'Joris', 'Wanda'].map((name) => mentionOf(first.content, name)),
    mentionOf(first.content, 'So', 'keep'),
    { ...mentionOf(first.content, 'met'), kind: 'correction', text: 'embraced' },
  ]);
  await saved(session);
  await remove(first);
  await remove(second);

  expect(await exportedText()).toBe('So Name#1 and Name#2 met Name#3.');
  expect((await catchUp()).entries[0]).toMatchObject({
    ...{ documentId: first.id, addedAt: Date.parse(first.createdAt), isDeleted: true },
    hidden: [{ name: 'Ilka', by: [admin.user.id] }, {}, {}],
    ...{ kept: [], takenWords: [] },
  });
  const row = await server.services.db.nameEntry.findUnique({ where: { documentId: first.id } });
  expect(JSON.stringify(row)).not.toContain('embraced');
  expect(await listed(admin, base)).toEqual(['Joris', 'Ilka', 'Wanda']);

  await admin.call('PATCH', `${base}/deleted-names`, { remove: ['Joris', 'Wanda'].map(person) });
  expect(await listed(admin, base)).toEqual(['Ilka']);
  expect(await exportedText()).toBe('So Name#1 and Joris met Name#3.');
  expect(await catchUp()).toMatchObject({
    names: ['Ilka', 'Wanda'],
    changes: { removed: [second.id] },
  });
  const { items: log } = await admin.call('GET', `${base}/audit`);
  expect(log.filter(({ action }) => action.startsWith('let names'))).toMatchObject([
    { actor: 'Admin', detail: '2 names' },
  ]);
  expect(JSON.stringify(log)).not.toMatch(/Joris|Wanda/);
});

test('a name that is saved just before the deletion stays, though no pass has seen it', async () => {
  const { id, base, documents } = await projectOf(admin, 'Ilka sang.');
  const { db } = server.services;
  await hide(admin, documents[0], 'Ilka');
  await currentIndex(server.services, id);
  await db.nameEntry.deleteMany({ where: { projectId: id } });
  await remove(documents[0]);
  expect(await listed(admin, base)).toEqual(['Ilka']);
});

test('a damaged document stops exports until it is deleted, and leaves the names last read', async () => {
  const { id, base, documents } = await projectOf(admin, 'Ilka met Joris.', 'Ilka left.');
  const [damaged] = documents;
  await hide(admin, damaged, 'Ilka');
  await currentIndex(server.services, id);
  const session = await openDocument(admin, damaged);
  fs.rmSync(path.join(server.services.storage.documentFolder(damaged.id), 'content.json'));
  session.decide([mentionOf(damaged.content, 'Joris', 'keep')]);
  await saved(session);
  const refused = await admin.send('GET', `${base}/team-names`);
  expect((await refused.json()).error.message).toMatch(/1\.txt cannot be read.* is missing\.$/);
  await remove(damaged);
  expect((await exported(admin, id)).text('2/2.txt')).toBe('Name#1 left.');
});

test('who had not finished a deleted document gets its names once their independent work is done', async () => {
  const { id, base, documents } = await projectOf(admin, 'Ilka sang.', 'Ilka sang.', 'Ilka left.');
  const [deleted, again] = documents;
  const colleague = await admin.invite(id, 'Colleague', ['annotator', 'manager']);
  for (const each of [deleted, again])
    await admin.call('PATCH', `/documents/${each.id}`, { mode: 'independent' });
  await hide(admin, deleted, 'Ilka');
  await admin.call('PUT', `/documents/${deleted.id}/finished`);
  await remove(deleted);
  const catchUp = follower(colleague, id);
  const seen = async () => [
    (await catchUp()).names,
    (await colleague.call('GET', `${base}/team-names`)).hidden.map(({ name }) => name),
    await listed(colleague, base),
  ];

  expect(await seen()).toEqual([[], [], []]);
  await colleague.call('PATCH', `${base}/deleted-names`, { remove: [person('Ilka')] });
  expect(await listed(admin, base)).toEqual(['Ilka']);
  expect((await exported(admin, id)).text('3/3.txt')).toBe('Name#1 left.');
  await colleague.call('PUT', `/documents/${again.id}/finished`);
  expect(await seen()).toEqual([['Ilka'], ['Ilka'], ['Ilka']]);
});

test('the names go with the originals, from the database, from memory and from copies', async () => {
  const { id, base, documents } = await projectOf(admin, 'Ottoline sang.', 'Zephyrine left.');
  await hide(admin, documents[0], 'Ottoline');
  await hide(admin, documents[1], 'Zephyrine');
  await remove(documents[0]);
  const catchUp = follower(admin, id);
  expect(await currentIndex(server.services, id)).toHaveLength(2);
  expect((await catchUp()).names).toEqual(['Ottoline', 'Zephyrine']);

  const inDays = (days) => Date.now() + days * MS_PER_DAY;
  await admin.call('PATCH', `${base}/policy`, { deleteOriginalsAt: new Date(inDays(40)) });
  for (const days of [20, 41]) await applyRetention(server.services, inDays(days));
  const rows = await server.services.db.nameEntry.findMany({ where: { projectId: id } });
  expect(JSON.stringify(rows)).not.toMatch(/ottoline|zephyrine/i);
  expect(await currentIndex(server.services, id)).toEqual([]);
  expect([(await catchUp()).entries, await listed(admin, base)]).toEqual([[], []]);
});
