import { expect, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import {
  exported,
  mentionOf,
  openDocument,
  saved,
  sessionFor,
  until,
  useServer,
} from '@/testing/server';

const server = useServer();

test('in an independent document the server sends nothing of a colleague’s until one has finished', async () => {
  const admin = await ApiClient.admin(server.url);
  const { id: projectId } = await admin.call('POST', '/projects', { name: 'P' });
  const document = await admin.upload(projectId, ['a.txt', 'Anna met Ben.']);
  const other = await admin.upload(projectId, ['b.txt', 'Nothing.']);
  const base = `/documents/${document.id}`;
  const content = await admin.call('GET', `${base}/content`);
  const blind = await admin.invite(projectId, 'Second', ['annotator', 'manager']);
  const early = await openDocument(blind, document);
  await admin.call('PATCH', base, { mode: 'independent' });
  await until(() => early.getState().status.connection === 'refused');

  await admin.call('PUT', `${base}/finished`);
  const first = await openDocument(admin, document);
  const anna = mentionOf(content, 'Anna');
  first.decide([anna, { ...mentionOf(content, 'Ben'), kind: 'correction', text: 'Zebedee' }]);
  first.comment({ text: 'Is this a name?' });
  first.editEntities([{ entityId: 'person:anna', field: 'replacement', value: 'A' }]);
  first.showPresence({ selection: anna });
  await saved(first);
  await exported(admin, projectId);

  // This client asks for everything, the colleague's layer included.
  const greedy = sessionFor({ ...blind, user: admin.user }, document, {
    colleagues: true,
    entities: true,
  });
  await until(() => greedy.getState().status.connection === 'refused');
  const honest = await openDocument(blind, document);
  honest.decide([mentionOf(content, 'met')]);
  await saved(honest);
  for (const session of [early, greedy]) {
    expect(
      session
        .getState()
        .work.layers.flatMap(({ decisions }) => decisions)
        .filter(({ start }) => start === anna.start),
    ).toEqual([]);
    expect(session.getState().work.edits).toEqual({});
    expect(session.threads.getState()).toEqual([]);
    expect(session.present.getState().filter(({ selection }) => selection)).toEqual([]);
  }
  const leaks = async (client) => {
    const paths = [
      'team-names',
      `team-names?except=${other.id}`,
      'hidden-names',
      'labels',
      'search?q=Zebedee',
    ].map((path) => `/projects/${projectId}/${path}`);
    const texts = await Promise.all(
      [...paths, `${base}/decisions`].map(async (path) => (await client.send('GET', path)).text()),
    );
    return texts.map((text) => /anna|zebedee/i.test(text));
  };
  expect(await leaks(blind)).toEqual([false, false, false, false, false, false]);

  await blind.call('PUT', `${base}/finished`);
  expect(await leaks(blind)).toEqual([true, true, true, true, true, true]);
  const seeing = await openDocument(blind, document);
  expect(seeing.threads.getState()).toHaveLength(1);
  expect(seeing.getState().owners.map(({ finished }) => finished)).toEqual([true, true]);
  expect((await blind.send('DELETE', `${base}/finished`)).status).toBe(409);
});
