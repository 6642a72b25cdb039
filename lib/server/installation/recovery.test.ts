import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { readPositions } from '@/lib/collab/read-progress';
import { readDecisions } from '@/lib/collab/shapes';
import { ApiClient, formWith } from '@/testing/api-client';
import { startServer, startWorker } from '@/testing/built-server';
import { scratchFolder, sotto } from '@/testing/cli';
import { exported, mentionOf, openDocument, saved, until, useServer } from '@/testing/server';
import { startEmbeddedDatabase } from '../db/embedded';
import { logError } from '../runtime/log';
import { folderStore } from '../storage/folder-store';
import { loadStored } from '../yjs/store';

// Where the tests may mount one, the whole installation lies on a small disk of its own.
const disk = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-disk-'));
const hasDisk = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=200m', 'tmpfs', disk]).status === 0;
if (!hasDisk) console.warn('No small disk can be mounted here, so a full one is not tested.');
afterAll(() => {
  if (hasDisk) spawnSync('umount', [disk]);
  fs.rmSync(disk, { recursive: true, force: true });
});
const dataFolder = path.join(disk, 'data');
const server = useServer({
  dataFolder,
  metricsToken: 'secret',
  maxUploadBytes: 2 ** 20,
  env: { SOTTO_LOG: 'info' },
});
let admin, projectId, document, content;

beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
  projectId = (await admin.call('POST', '/projects', { name: 'Recovery' })).id;
  document = await admin.upload(projectId, ['a.txt', 'Quintilla met Ben in Ulm.']);
  content = await admin.call('GET', `/documents/${document.id}/content`);
});

const storedIds = async () =>
  readDecisions(
    await loadStored(server.services.db, `layer:${document.id}:${admin.user.id}`),
  ).records.map(({ id }) => id);
const refusalOf = async (response) => [response.status, (await response.json()).error.code];
const upload = (text) =>
  admin.send('POST', `/projects/${projectId}/documents`, formWith([['b.txt', text]]));

test('a lost database is said to be, nothing is called saved, and it comes back by itself', async () => {
  const session = await openDocument(admin, document);
  // A session is ready before its read progress has opened. Losing the database at that moment drops
  // the socket, and the page is then offline instead of being told that saving failed.
  session.markRead([0]);
  const reading = `reading:${document.id}:${admin.user.id}`;
  await until(async () => readPositions(await loadStored(server.services.db, reading)).has(0));
  const cluster = path.join(dataFolder, 'postgres');
  // Without its settings it cannot start again, until they are put back.
  fs.renameSync(`${cluster}/postgresql.conf`, `${cluster}/away`);
  process.kill(parseInt(fs.readFileSync(`${cluster}/postmaster.pid`, 'utf8')), 'SIGQUIT');
  await until(async () => (await fetch(`${server.url}/api/health`)).status === 503);
  const [{ id }] = session.decide([mentionOf(content, 'Quintilla')]);
  await until(() => session.getState().status.serverFailed);
  expect(session.getState().status.saved).toBe(false);
  expect(await refusalOf(await admin.send('GET', '/projects'))).toEqual([503, 'no-database']);

  fs.renameSync(`${cluster}/away`, `${cluster}/postgresql.conf`);
  await saved(session);
  expect(await storedIds()).toContain(id);
  expect((await exported(admin, projectId)).text('a/a.txt')).toBe('Name#1 met Ben in Ulm.');
  await expect(startServer({ dataFolder })).rejects.toThrow(/Another Sotto is using/);
});

// eslint-disable-next-line no-restricted-syntax -- The right to mount cannot be installed.
test.runIf(hasDisk)(
  'a full disk refuses files first, then decisions, and all goes on once there is room',
  async () => {
    const session = await openDocument(admin, document);
    const filler = path.join(disk, 'filler');
    const leave = (bytes) => {
      const { bavail, bsize } = fs.statfsSync(disk);
      fs.appendFileSync(filler, Buffer.alloc(bavail * bsize - bytes));
    };
    leave(2 ** 22);
    expect(await refusalOf(await upload('More.'))).toEqual([507, 'disk-full']);
    await admin.call('POST', `/projects/${projectId}/exports`);
    const latest = async () => (await admin.call('GET', `/projects/${projectId}/exports`)).items[0];
    expect(await until(async () => (await latest()).error)).toMatch(/disk is full/);
    session.decide([mentionOf(content, 'Ben')]);
    await saved(session);

    leave(0);
    const many = session.decide(Array(2000).fill(mentionOf(content, 'Ulm', 'hide', 'place')));
    await until(() => session.getState().status.serverFailed);
    expect(session.getState().status.saved).toBe(false);

    fs.rmSync(filler);
    await saved(session);
    expect(await storedIds()).toEqual(expect.arrayContaining(many.map(({ id }) => id)));
    await until(async () => (await latest()).status === 'done');
    expect((await upload('More.')).status).toBe(201);
  },
);

test('an upload over the limit is refused, whether it states its length or not', async () => {
  const text = 'a '.repeat(2 ** 20);
  expect(await refusalOf(await upload(text))).toEqual([413, 'too-large']);
  const form = new Response(formWith([['b.txt', text]]));
  const headers = { cookie: admin.cookie, 'content-type': form.headers.get('content-type') };
  const address = `${server.url}/api/v1/projects/${projectId}`;
  expect(
    await refusalOf(
      await fetch(`${address}/documents`, {
        method: 'POST',
        headers,
        body: form.body,
        duplex: 'half',
      }),
    ),
  ).toEqual([413, 'too-large']);
  const tus = { 'Tus-Resumable': '1.0.0', 'Upload-Length': text.length };
  expect((await admin.send('POST', `/projects/${projectId}/uploads`, undefined, tus)).status).toBe(
    413,
  );
});

test('the log and the metrics hold nothing that people wrote', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const earlier = server.output().length;
  const { db } = server.services;
  await (await admin.send('GET', `/documents/${document.id}/content?q=Quintilla`)).text();
  await (await fetch(`${server.url}/Quintilla`)).text();
  await db.$queryRaw`SELECT ${'Quintilla'}::text::int`.catch((error) => logError('A query', error));
  logError(
    'A parser',
    new Error('no', { cause: new SyntaxError('"\n    at Quintilla:1:2" is not JSON') }),
  );
  const metrics = (token) =>
    fetch(`${server.url}/api/metrics`, { headers: { authorization: `Bearer ${token}` } });
  expect((await metrics('wrong')).status).toBe(401);
  const counted = await (await metrics('secret')).text();
  await until(() => server.output().includes('/content', earlier));

  expect(counted).toMatch(
    /sotto_request_seconds_count.*route="\/documents\/:documentId\/content".* [1-9]/,
  );
  expect(counted).toContain('sotto_database_up 1');
  const served = server.output().slice(earlier).split('\n').slice(0, -1);
  const lines = [...served, ...log.mock.calls.flat()].map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ route: '/documents/:documentId/content', status: 200 }),
  );
  expect(lines.find(({ message }) => message === 'A parser').error.cause).toMatchObject({
    type: 'SyntaxError',
    stack: expect.arrayContaining([expect.stringContaining('recovery.test')]),
  });
  expect(JSON.stringify(lines) + counted).not.toContain('Quintilla');
});

test('a folder from a newer version, or of another database, is refused untouched', async () => {
  const marker = JSON.parse(fs.readFileSync(path.join(dataFolder, 'sotto.json'), 'utf8'));
  for (const [change, error] of [
    [{ version: 2 }, /newer Sotto/],
    [{ migration: '99990101000000_later' }, /newer Sotto/],
    [{}, /belongs to another database/],
  ]) {
    const folder = scratchFolder();
    fs.cpSync(path.join(dataFolder, 'documents'), path.join(folder, 'documents'), {
      recursive: true,
    });
    fs.writeFileSync(path.join(folder, 'sotto.json'), JSON.stringify({ ...marker, ...change }));
    const look = async () => [
      fs.readdirSync(folder),
      await folderStore.startingWith(folder + path.sep),
    ];
    const before = await look();
    await expect(startServer({ dataFolder: folder })).rejects.toThrow(error);
    expect(await look()).toEqual(before);
  }
});

test('the database is not used with another folder, nor the folder with another database', async () => {
  const { url: databaseUrl, leave } = await startEmbeddedDatabase(dataFolder);
  await expect(startWorker({ dataFolder: scratchFolder(), databaseUrl })).rejects.toThrow(
    /does not hold this database’s files/,
  );
  await expect(startServer({ dataFolder, databaseUrl })).rejects.toThrow(/set REDIS_URL/);
  await server.services.db.$executeRaw`CREATE DATABASE other`;
  await expect(
    startServer({ dataFolder, databaseUrl: databaseUrl.replace(/postgres$/, 'other') }),
  ).rejects.toThrow(/belongs to another database/);
  await leave();
});

test('a password is reset from the terminal, which ends open sign-ins', async () => {
  const session = await openDocument(admin, document);
  const { email } = admin.user;
  expect(sotto('reset-password', 'no@example.org', '--data', dataFolder).stderr).toMatch(
    /No account/,
  );
  const password = sotto('reset-password', email.toUpperCase(), '--data', dataFolder).stdout.trim();
  await until(() => session.getState().status.connection === 'signed-out');
  expect((await admin.send('POST', '/session', ApiClient.account('Admin'))).status).toBe(401);
  await admin.call('POST', '/session', { email, password });
});
