import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { textRangeIn } from '@/lib/model/anchor';
import { ApiClient } from '@/testing/api-client';
import { startServer } from '@/testing/built-server';
import { scratchFolder, sotto, useScratchFolder } from '@/testing/cli';
import { furnish, surveyOf } from '@/testing/installation';
import { rendered } from '@/testing/releases';
import { exported, mentionOf, openDocument, saved, until, useServer } from '@/testing/server';
import { startPostgres } from '@/testing/services';
import { applyRetention } from '../deletion/retention';
import { enqueue } from '../queue/enqueue';
import { folderStore } from '../storage/folder-store';
import { backUp } from './backup';
import { restore } from './restore';

const FIXTURES = path.join(import.meta.dirname, 'fixtures');
const server = useServer();
const backup = path.join(useScratchFolder().path, 'my backup');
let postgres, furnished, survey;
beforeAll(async () => void (postgres = await startPostgres()));
afterAll(() => postgres?.stop());

async function emptyPlace() {
  return { dataFolder: scratchFolder(), databaseUrl: await postgres.emptyDatabase() };
}

async function restored(folder, place?) {
  place ??= await emptyPlace();
  await restore(place, folder);
  const running = await startServer(place);
  onTestFinished(running.stop);
  return running;
}

test(
  'a running installation goes from the embedded database to another, whole',
  { timeout: 180_000 },
  async () => {
    furnished = await furnish(server.url);
    const { admin, projectId, document } = furnished;
    survey = await surveyOf(server);
    expect(Object.keys(survey).join()).toContain(`/tracks/${document.tracks[0].id}/word-times`);
    const { status, stdout } = sotto('backup', backup, '--data', server.dataFolder);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/^Copied the database and \d+ files/),
    ]);
    expect(fs.statSync(backup).mode & 0o077).toBe(0);
    // The server goes on, with its database.
    expect(await surveyOf(server)).toEqual(survey);
    if (process.env.SOTTO_NEW_FIXTURE) {
      const fixture = path.join(FIXTURES, process.env.SOTTO_NEW_FIXTURE);
      fs.cpSync(backup, fixture, { recursive: true, force: false, errorOnExist: true });
      fs.writeFileSync(path.join(fixture, 'survey.json'), JSON.stringify(survey));
    }

    const copy = await restored(backup);
    expect(await surveyOf(copy)).toEqual(survey);
    // People are still signed in, and their work goes on.
    const there = Object.assign(new ApiClient(copy.url), {
      cookie: admin.cookie,
      user: admin.user,
    });
    const session = await openDocument(there, document);
    session.decide([
      mentionOf(survey[`/documents/${document.id}/content`], 'market', 'hide', 'other'),
    ]);
    await saved(session);
    const { text } = await exported(there, projectId);
    // That name was hidden only in a document that has been deleted.
    expect(text('notes/notes.txt')).toMatch(/later, to Name#\d\.$/);
    const cues = text('talk/talk.vtt');
    expect(cues).toContain('from a town');
    expect(cues).not.toMatch(/Quintilla|market/);
  },
);

test.each(fs.readdirSync(FIXTURES))('the stored installation of %s opens whole', async (name) => {
  const folder = path.join(FIXTURES, name);
  const running = await restored(folder);
  // Its hidden names are indexed without anyone asking.
  const where = { deletedAt: null, names: { contains: 'Quintilla' } };
  await until(() => running.services.db.nameEntry.count({ where }));
  const stored = JSON.parse(fs.readFileSync(path.join(folder, 'survey.json'), 'utf8'));
  const plans = async () =>
    Object.entries(await surveyOf(running)).filter(([key]) => key.startsWith('plan of '));
  // Its decisions get their anchors in the background, and then all is still as it was.
  await until(async () =>
    (await plans())
      .flatMap(([, { layers, rulings }]) => [
        ...rulings,
        ...layers.flatMap((each) => each.decisions),
      ])
      .every((decision) => !textRangeIn(decision) || decision.anchor),
  );
  expect(await surveyOf(running)).toMatchObject(stored);
});

test('a candidate that the first version had frozen and queued is rendered', async () => {
  const { url, services } = await restored(path.join(FIXTURES, '0.1.0'));
  const { db, storage } = services;
  const { id } = await db.release.findFirst();
  const transcript = path.join(storage.releaseFolder(id), 'files/text-0');
  const expected = fs.readFileSync(transcript, 'utf8');
  fs.rmSync(path.dirname(transcript), { recursive: true });
  await db.release.update({ where: { id }, data: { status: 'queued', publishedAt: null } });
  await enqueue(db, 'render-release', id);
  const admin = new ApiClient(url);
  await admin.call('POST', '/session', ApiClient.account('Admin'));
  expect((await rendered(admin, id)).findings.map(({ kind }) => kind)).not.toContain('later');
  expect(fs.readFileSync(transcript, 'utf8')).toBe(expected);
});

test('a damaged, cut or newer backup restores nothing, and the place can be used afterwards', async () => {
  const place = await emptyPlace();
  const source = `files/documents/${furnished.document.id}/source`;
  for (const [name, change, error] of [
    [source, (text) => text.replace('Ulm', 'Elm'), /source has changed/],
    ['tables/Document', (text) => text.replace('talk', 'walk'), /Document has changed/],
    ['tables/Document', (text) => text.replace('\t', ' '), /Document does not fit/],
    ['backup.json', (text) => text.replace('"language"', '"tongue"'), /Project does not fit/],
    ['tables/SyncUpdate', (text) => text.slice(0, -9), /SyncUpdate has another length/],
    ['backup.json', (text) => text.replace('"migration": "2', '"migration": "9'), /newer Sotto/],
    [
      'backup.json',
      (text) => text.replace('"cookie-secret', '"../secret'),
      /backup.json is damaged/,
    ],
    ['backup.json', (text) => text.slice(0, 99), /backup.json is damaged/],
  ]) {
    const copy = scratchFolder();
    fs.cpSync(backup, copy, { recursive: true });
    fs.writeFileSync(path.join(copy, name), change(fs.readFileSync(path.join(copy, name), 'utf8')));
    await expect(restore(place, copy)).rejects.toThrow(error);
    expect(await folderStore.startingWith(place.dataFolder + path.sep)).toEqual([]);
  }
  await restore(place, backup);
  await expect(restore(place, backup)).rejects.toThrow(/holds an installation already/);
});

test('a backup overwrites nothing, and makes no installation by a slip of the path', async () => {
  const [typo, output] = ['typo', 'out'].map((name) => path.join(scratchFolder(), name));
  await expect(backUp(server, backup)).rejects.toThrow(/exists/);
  await expect(backUp({ dataFolder: typo }, output)).rejects.toThrow(/holds no installation/);
  expect([typo, output].filter((each) => fs.existsSync(each))).toEqual([]);
});

test('what is deleted during a backup is whole in it, and a render under way is finished after it', async () => {
  const { admin, projectId, document } = furnished;
  const { db, storage } = server.services;
  const data = {
    projectId,
    requesterId: admin.user.id,
    documentIds: [document.id],
    status: 'running',
  };
  const { id } = await db.export.create({ data });
  const { startingWith } = folderStore;
  vi.spyOn(folderStore, 'startingWith').mockImplementationOnce(async (prefix) => {
    await admin.call('DELETE', `/documents/${document.id}`);
    return startingWith(prefix);
  });
  const output = scratchFolder();
  expect((await backUp(server, output)).missing).toEqual([]);
  expect(await db.document.count({ where: { id: document.id } })).toBe(0);
  await applyRetention(server.services);
  expect(fs.existsSync(storage.documentFolder(document.id))).toBe(false);

  const copy = await restored(output);
  await until(() => copy.services.db.export.count({ where: { id, status: 'done' } }));
  const [now, key] = [await surveyOf(copy), `plan of ${document.id}`];
  expect(now[key]).toEqual(survey[key]);
  expect(Object.keys(now[`/exports/${id}/download`])).toContain('talk/talk.mp4');
});
