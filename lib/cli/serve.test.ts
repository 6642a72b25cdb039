import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import { scratchFolder, sotto } from '@/testing/cli';
import { startServeProcess } from '@/testing/serve-process';
import { exported, mentionOf, openDocument, saved, until } from '@/testing/server';

/** The first start of a checkout builds the pages. */
const TIMEOUT_MS = 300_000;

async function start(folder, ...args) {
  const server = await startServeProcess(folder, ...args);
  onTestFinished(() => server.stop());
  return server;
}

function isRunning(pid) {
  try {
    return (
      process.kill(pid, 0) &&
      !/\) Z /.test(fs.existsSync('/proc') ? fs.readFileSync(`/proc/${pid}/stat`, 'utf8') : '')
    );
  } catch {
    return false;
  }
}

test(
  'it serves on loopback, keeps a second server out, and Ctrl-C stops its database',
  { timeout: TIMEOUT_MS },
  async () => {
    // Only its owner can enter this folder's parent, and as root the database runs as someone else.
    const folder = path.join(scratchFolder(), 'my data');
    const server = await start(folder);
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    const status = async (route) => (await fetch(server.url + route)).status;
    expect(
      await Promise.all(['/api/health', '/api/v1/projects', '/', '/nothing'].map(status)),
    ).toEqual([200, 401, 200, 404]);

    await expect(startServeProcess(folder)).rejects.toThrow(/Another Sotto is using/);
    await expect(startServeProcess(folder, '--port', new URL(server.url).port)).rejects.toThrow(
      /is in use/,
    );
    expect(await status('/api/health')).toBe(200);

    const pid = parseInt(fs.readFileSync(path.join(folder, 'postgres/postmaster.pid'), 'utf8'));
    expect(isRunning(pid)).toBe(true);
    expect(await server.stop('SIGINT')).toBe(0);
    await until(() => !isRunning(pid));
  },
);

test(
  'what was called saved survives a kill, though its client never returns',
  { timeout: TIMEOUT_MS },
  async () => {
    const folder = scratchFolder();
    const first = await start(folder);
    const admin = await ApiClient.admin(first.url);
    const project = await admin.call('POST', '/projects', { name: 'Kill' });
    const document = await admin.upload(project.id, ['a.txt', 'Anna met Ben.']);
    const content = await admin.call('GET', `/documents/${document.id}/content`);
    const session = await openDocument(admin, document);
    const killed = new Promise((resolve) => {
      session.decide([mentionOf(content, 'Anna')]);
      session.subscribe(() => session.getState().status.saved && resolve(first.stop('SIGKILL')));
    });
    await killed;
    await saved(session);
    session.close();

    admin.url = (await start(folder)).url;
    expect((await exported(admin, project.id)).text('a/a.txt')).toBe('Name#1 met Ben.');
  },
);

test(
  'an export that a kill cut off is finished by the next start',
  { timeout: TIMEOUT_MS },
  async () => {
    const folder = scratchFolder();
    const first = await start(folder);
    const admin = await ApiClient.admin(first.url);
    const { id } = await admin.call('POST', '/projects', { name: 'Kill' });
    await admin.upload(id, ['long.txt', 'We all went back home again that day.\n\n'.repeat(3000)]);
    const route = `/projects/${id}/exports`;
    const status = async () => (await admin.call('GET', route)).items[0].status;
    await admin.call('POST', route);
    await until(async () => (await status()) === 'running');
    await first.stop('SIGKILL');

    admin.url = (await start(folder)).url;
    await until(async () => (await status()) !== 'running');
    expect(await status()).toBe('done');
  },
);

test('a port that is no number is refused', { timeout: TIMEOUT_MS }, () => {
  const { status, stderr } = sotto('serve', '--port', 'http');
  expect(status).toBe(1);
  expect(stderr).toContain('A port is a number');
});
