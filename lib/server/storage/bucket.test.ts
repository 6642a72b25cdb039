import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { MS_PER_DAY } from '@/lib/progress/days';
import { startBucket } from '@/testing/bucket';
import { startServer, startWorker } from '@/testing/built-server';
import { scratchFolder, useScratchFolder } from '@/testing/cli';
import { furnish, surveyOf } from '@/testing/installation';
import { until } from '@/testing/server';
import { startPostgres } from '@/testing/services';
import { backUp } from '../backup/backup';
import { restore } from '../backup/restore';
import { folderStore } from './folder-store';
import { removeWorkingCopies } from './removal';
import { Storage } from './storage';

// A server and a worker as on two machines: they share the database and the bucket, and no folder.
const [objects, atServer, atWorker] = [1, 2, 3].map(() => useScratchFolder().path);
let postgres, bucket, settings, server, worker, admin, projectId, document;
beforeAll(async () => {
  [postgres, bucket] = await Promise.all([startPostgres(), startBucket(objects)]);
  settings = { databaseUrl: await postgres.emptyDatabase(), bucket: bucket.settings };
  server = await startServer({ ...settings, dataFolder: atServer, jobs: 0 });
  worker = await startWorker({ ...settings, dataFolder: atWorker });
});
afterAll(async () => {
  for (const part of [worker, server, bucket, postgres]) await part?.stop();
});

const namesUnder = async (folder) =>
  (await folderStore.startingWith(folder + path.sep)).map(({ file }) => file).join('\n');

test(
  'the whole work is done through a bucket, and a backup carries it to a folder',
  { timeout: 180_000 },
  async () => {
    ({ admin, projectId, document } = await furnish(server.url));
    const survey = await surveyOf(server);
    expect(await namesUnder(atServer)).toBe('');

    const backup = scratchFolder();
    await backUp({ ...settings, dataFolder: scratchFolder() }, backup);
    const place = { dataFolder: scratchFolder(), databaseUrl: await postgres.emptyDatabase() };
    await restore(place, backup);
    const copy = await startServer(place);
    onTestFinished(copy.stop);
    expect(await surveyOf(copy)).toEqual(survey);
  },
);

test('a player gets the range that it asks for', async () => {
  const get = (range) =>
    admin.send('GET', `/tracks/${document.tracks[0].id}/media`, undefined, { range });
  const whole = Buffer.from(await (await get('')).arrayBuffer());
  for (const [range, ...part] of [
    ['5-9', 5, 10],
    ['0-0', 0, 1],
    ['100-', 100],
    ['-7', -7],
    ['9-99999999', 9],
  ]) {
    const response = await get(`bytes=${range}`);
    expect(response.status).toBe(206);
    expect(Buffer.from(await response.arrayBuffer())).toEqual(whole.subarray(...part));
  }
  expect((await get(`bytes=${whole.length}-`)).status).toBe(416);
});

test('an upload goes on where it stopped', async () => {
  const text = Buffer.from('we met Quintilla at noon.');
  const tus = (method, address, headers, body?) =>
    fetch(new URL(address, server.url), {
      method,
      body,
      headers: { cookie: admin.cookie, 'Tus-Resumable': '1.0.0', ...headers },
    });
  const created = await tus('POST', `/api/v1/projects/${projectId}/uploads`, {
    'Upload-Length': text.length,
    'Upload-Metadata': `filename ${btoa('noon.txt')}`,
  });
  const address = created.headers.get('Location');
  const send = (start, end?) =>
    tus(
      'PATCH',
      address,
      { 'Upload-Offset': start, 'Content-Type': 'application/offset+octet-stream' },
      text.subarray(start, end),
    );
  const uploads = [address.split('/').at(-1)];
  const finish = () =>
    admin.send(
      'POST',
      `/projects/${projectId}/documents`,
      { uploads },
      { 'content-type': 'application/json' },
    );
  await send(0, 10);
  expect((await tus('HEAD', address)).headers.get('Upload-Offset')).toBe('10');
  expect((await send(4)).status).toBe(409);
  expect((await finish()).status).toBe(409);
  await send(10);
  const { id } = await (await finish()).json();
  expect((await admin.call('GET', `/documents/${id}/content`)).segments[0].text).toBe(`${text}`);
  expect(await namesUnder(objects)).not.toContain(uploads[0]);
});

test('while the bucket is away people are told, and a job waits for it', async () => {
  await bucket.stop();
  const refused = await admin.send('GET', `/documents/${document.id}/content`);
  expect([refused.status, (await refused.json()).error.code]).toEqual([503, 'no-storage']);
  await admin.call('POST', `/projects/${projectId}/exports`);
  const latest = async () => (await admin.call('GET', `/projects/${projectId}/exports`)).items[0];
  expect(await until(async () => (await latest()).error)).toMatch(
    /bucket .* tried again by itself/,
  );
  bucket = await startBucket(objects, bucket.port);
  await until(async () => (await latest()).status === 'done');
  expect((await latest()).error).toBeNull();
});

test('a file that goes up in parts comes back the same', async () => {
  const { files, root } = server.services.storage;
  const [bytes, draft, file] = [
    randomBytes(33 * 2 ** 20),
    path.join(scratchFolder(), 'a'),
    path.join(root, 'exports/large'),
  ];
  fs.writeFileSync(draft, bytes);
  await files.moveIn(draft, file);
  expect((await files.read(file)).equals(bytes)).toBe(true);
});

test('a deleted document leaves the bucket, and the worker’s disk', async () => {
  for (const folder of [objects, atWorker])
    expect(await namesUnder(folder)).toContain(`documents/${document.id}`);
  await admin.call('DELETE', `/documents/${document.id}`);
  expect(await namesUnder(objects)).not.toMatch(new RegExp(`documents/${document.id}|restricted`));
  const atWork = { db: server.services.db, storage: await Storage.open(atWorker, bucket.settings) };
  await removeWorkingCopies(atWork);
  expect(await namesUnder(atWorker)).not.toContain(`documents/${document.id}`);
  expect(await namesUnder(atWorker)).toContain('documents/');
  await removeWorkingCopies(atWork, Date.now() + 2 * MS_PER_DAY);
  expect(await namesUnder(atWorker)).toBe('');
});
