import { beforeAll, expect, test } from 'vitest';
import * as Y from 'yjs';
import { anchorsOf, recordsOf } from '@/lib/collab/shapes';
import { ApiClient } from '@/testing/api-client';
import { mentionOf, saved, sessionFor, until, useServer } from '@/testing/server';
import { compact } from '../yjs/compaction';
import { loadStored, updatesOf } from '../yjs/store';

const server = useServer();
let admin, project;
beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
  project = await admin.call('POST', '/projects', { name: 'Anchors' });
});

async function scene() {
  const document = await admin.upload(project.id, ['a.txt', 'Anna met Ben in Ulm.']);
  const content = await admin.call('GET', `/documents/${document.id}/content`);
  const sees = { colleagues: true, entities: true };
  const session = sessionFor(admin, document, sees, ['annotator', 'adjudicator']);
  await session.until(({ ready }) => ready);
  const words = () => {
    const { layers, rulings } = session.getState().work;
    return [...layers[0].decisions, ...rulings].map(({ anchor }) => anchor?.words);
  };
  const name = `layer:${document.id}:${admin.user.id}`;
  return { document, content, session, words, name, on: (...what) => mentionOf(content, ...what) };
}

test('a session anchors each decision and ruling on text, and without the source those in corrections', async () => {
  const { content, session, on } = await scene();
  const [correction] = session.decide([{ ...on('Ben'), kind: 'correction', text: 'Mr Benn' }]);
  const inside = { ...on('Ben'), segmentId: `correction:${correction.id}`, start: 3, end: 7 };
  const corrects = { segmentId: correction.segmentId, start: 9, end: 12 };
  const anchor = { before: 'Mr ', words: 'Benn', after: '', corrects };
  expect(session.decide([inside])[0].anchor).toEqual(anchor);

  session.setSource(content);
  const made = [
    ...session.decide([
      { ...on('Anna'), anchor },
      { kind: 'region', verdict: 'hide', start: 1, end: 2, mention: on('Ulm') },
      { ...on('met'), kind: 'correction', text: 'saw' },
    ]),
    session.rule({ ...on('Ulm', 'keep'), anchor }, []),
    session.rule(inside, []),
  ];
  expect(made.map((each) => each.anchor.words)).toEqual(['Anna', 'Ulm', 'met', 'Ulm', 'Benn']);
});

test('the API makes the anchor, whatever is sent', async () => {
  const { document, on } = await scene();
  const wrong = { before: '', words: 'Cleo', after: '' };
  const { items } = await admin.call('POST', `/documents/${document.id}/layers/mine/decisions`, {
    decisions: [on('Anna'), { ...on('Ben'), anchor: wrong }],
  });
  expect(items.map(({ anchor }) => anchor)).toEqual([
    { before: '', words: 'Anna', after: ' met Ben in Ulm.' },
    { before: 'Anna met ', words: 'Ben', after: ' in Ulm.' },
  ]);
});

test('what an older browser sends gets its anchor, as nobody’s activity, and loses it when taken back', async () => {
  const { db } = server.services;
  const { session, words, name, on } = await scene();
  const [anna] = session.decide([on('Anna'), on('Ben')]);
  session.rule(on('Ulm'), []);
  await saved(session);
  await until(() => words().join() === 'Anna,Ben,Ulm');
  await saved(session);
  expect(session.getState().work.layers[0].decisions[0].id).toBe(anna.id);
  const rows = await db.syncUpdate.findMany({ where: { name }, orderBy: { id: 'asc' } });
  expect(rows.map(({ createdAt }) => createdAt)).toEqual([rows[0].createdAt, rows[0].createdAt]);

  // An older browser knows only of the record.
  recordsOf(session.layers.get(admin.user.id).doc).delete(anna.id);
  await until(async () => anchorsOf(await loadStored(db, name)).size === 1);
  await saved(session);
  await compact(db, name, new Date(Date.now() + 1000));
  const stored = Buffer.from(Y.mergeUpdates((await updatesOf(db, name)).map(({ bytes }) => bytes)));
  expect([stored.includes('Anna met '), stored.includes(' met Ben')]).toEqual([true, false]);
});

test('a document can be deleted while its decisions still lack their anchors', async () => {
  const { document, session, on } = await scene();
  session.decide([on('Anna')]);
  await saved(session);
  await admin.call('DELETE', `/documents/${document.id}`);
  const entry = await server.services.db.nameEntry.findUnique({
    where: { documentId: document.id },
  });
  expect(entry.names).toContain('Anna');
});
