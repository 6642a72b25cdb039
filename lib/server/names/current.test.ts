import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ApiClient, formWith } from '@/testing/api-client';
import { startWorker } from '@/testing/built-server';
import { makeMedia } from '@/testing/media';
import { hide, projectOf } from '@/testing/names';
import { mentionOf, openDocument, saved, until, useServer } from '@/testing/server';
import { currentIndex, pruneCachedIndexes } from './current';
import { refreshEntry } from './make-entry';

const namesIn = (index) => index.map(({ hidden }) => hidden.map(({ name }) => name));

describe('where nothing keeps it up in the background', () => {
  const server = useServer({ jobs: 0 });
  const indexOf = (projectId) => currentIndex(server.services, projectId);
  let admin;
  beforeAll(async () => void (admin = await ApiClient.admin(server.url)));

  test('the index has all that is saved, and what did not change keeps its identity', async () => {
    const { id, documents } = await projectOf(admin, 'Ilka met Joris.', 'Joris left.');
    const [first, second] = documents;
    const empty = await indexOf(id);
    expect(empty.map(({ documentId }) => documentId)).toEqual([first.id, second.id]);
    expect(await indexOf(id)).toBe(empty);

    const session = await openDocument(admin, second);
    const [joris] = session.decide([mentionOf(second.content, 'Joris')]);
    await saved(session);
    const [index, again] = await Promise.all([indexOf(id), indexOf(id)]);
    expect(index[1].hidden).toMatchObject([{ name: 'Joris', by: [admin.user.id] }]);
    expect(again).toBe(index);
    expect(index[0]).toBe(empty[0]);

    session.decide([{ kind: 'region', verdict: 'hide', start: 0, end: 1 }]);
    await saved(session);
    expect(await indexOf(id)).toBe(index);

    session.decide([], [joris.id]);
    await saved(session);
    expect(namesIn(await indexOf(id))).toEqual([[], []]);
  });

  test('a ruling and a recording make an entry stale, and reading and comments do not', async () => {
    const { id, documents } = await projectOf(admin, 'Ilka met Joris.');
    const [document] = documents;
    const where = { documentId: document.id, version: 0 };
    const isStale = async () => (await server.services.db.nameEntry.count({ where })) > 0;
    const session = await openDocument(admin, document, ['annotator', 'adjudicator']);
    await indexOf(id);
    session.markRead([0]);
    session.comment({ text: 'Who?', time: { start: 0, end: 1 } });
    await saved(session);
    expect(await isStale()).toBe(false);

    session.rule(mentionOf(document.content, 'Ilka'), []);
    await saved(session);
    expect(namesIn(await indexOf(id))).toEqual([['Ilka']]);

    const form = formWith([makeMedia('Joris.wav', '-f lavfi -i sine=220:d=1:r=8000')]);
    const { tracks } = await admin.call('POST', `/documents/${document.id}/tracks`, form);
    expect(await isStale()).toBe(true);
    await indexOf(id);
    await admin.call('DELETE', `/tracks/${tracks[0].id}`);
    expect(await isStale()).toBe(true);
  });

  test('a slow process neither misses a later save nor writes over it', async () => {
    const { id, documents } = await projectOf(admin, 'Ilka met Joris and Wanda.');
    const [document] = documents;
    const { db, storage } = server.services;
    /** The text is read after the decisions, so `meanwhile` comes too late for this entry. */
    const refreshSlowly = (meanwhile) => {
      const readContent = async (each) => (await meanwhile(), storage.readContent(each));
      return refreshEntry({ db, storage: { readContent } }, document.id);
    };
    await refreshSlowly(() => hide(admin, document, 'Ilka'));
    expect(namesIn(await indexOf(id))).toEqual([['Ilka']]);

    await hide(admin, document, 'Joris');
    await refreshSlowly(async () => {
      await hide(admin, document, 'Wanda');
      await refreshEntry(server.services, document.id);
      await hide(admin, document, 'met');
    });
    const { names } = await db.nameEntry.findUnique({ where: { documentId: document.id } });
    expect(names).toContain('Wanda');
  });

  test('the names of a deleted project leave the memory of a process', async () => {
    const { id, documents } = await projectOf(admin, 'Ilka met Joris.');
    await hide(admin, documents[0], 'Ilka');
    expect(namesIn(await indexOf(id))).toEqual([['Ilka']]);
    await admin.call('DELETE', `/projects/${id}`);
    await pruneCachedIndexes(server.services.db);
    expect(await indexOf(id)).toEqual([]);
    expect(await server.services.db.nameEntry.count({ where: { projectId: id } })).toBe(0);
  });

  test('a worker makes what is missing or outdated unasked, and goes on past a damaged document', async () => {
    const { id, documents } = await projectOf(admin, 'Ilka sang.', 'Joris left.', 'Wanda came.');
    const [missing, outdated, damaged] = documents;
    const { db, storage } = server.services;
    await hide(admin, missing, 'Ilka');
    await hide(admin, outdated, 'Joris');
    await indexOf(id);
    await hide(admin, damaged, 'Wanda');
    await db.nameEntry.delete({ where: { documentId: missing.id } });
    await db.nameEntry.update({
      where: { documentId: outdated.id },
      data: { version: { decrement: 1 }, names: '{}' },
    });
    const file = path.join(storage.documentFolder(damaged.id), 'content.json');
    const whole = fs.readFileSync(file);
    fs.writeFileSync(file, whole.subarray(0, 50));

    const worker = await startWorker({ dataFolder: server.dataFolder });
    onTestFinished(async () => void (await worker.stop()));
    const has = (contains) => db.nameEntry.count({ where: { projectId: id, names: { contains } } });
    await until(async () => (await has('Ilka')) && (await has('Joris')));
    await expect(indexOf(id)).rejects.toThrow(/^The names hidden in 3\.txt cannot be read/);
    fs.writeFileSync(file, whole);
    expect(namesIn(await indexOf(id))).toEqual([['Ilka'], ['Joris'], ['Wanda']]);
  });
});
