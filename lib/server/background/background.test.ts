import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import os from 'node:os';
import { beforeAll, expect, test } from 'vitest';
import { ApiClient } from '@/testing/api-client';
import { startServer } from '@/testing/built-server';
import { scratchFolder } from '@/testing/cli';
import { withDatabase } from '@/testing/database';
import { until, useServer } from '@/testing/server';

const server = useServer({ metricsToken: 'secret', env: { SOTTO_LOG: 'info' } });
let admin, base;

beforeAll(async () => {
  admin = await ApiClient.admin(server.url);
  const { id } = await admin.call('POST', '/projects', { name: 'Background' });
  await admin.upload(id, ['long.txt', 'We all went back home again that day.\n\n'.repeat(3000)]);
  base = `/projects/${id}`;
});

function processes() {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state, ...args]) => args.at(-1) === 'background' && !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

const backgroundOf = ({ pid }) => processes().find(({ parent }) => parent === pid).pid;

test('a killed background process is replaced, and its job is finished', async () => {
  const status = async () => (await admin.call('GET', `${base}/exports`)).items[0].status;
  const first = backgroundOf(server);
  expect(os.getPriority(first)).toBeGreaterThan(os.getPriority(server.pid));
  await admin.call('POST', `${base}/exports`);
  await until(async () => (await status()) === 'running');
  process.kill(first, 'SIGKILL');

  await until(async () => (await status()) === 'done');
  expect(backgroundOf(server)).not.toBe(first);
  expect((await admin.call('GET', `${base}/search?q=home`)).items).not.toHaveLength(0);
  expect(server.output()).toMatch(/"Job began"[^]*background process ended[^]*"Job began"/);
  const headers = { authorization: 'Bearer secret' };
  const metrics = await fetch(`${server.url}/api/metrics`, { headers });
  expect(await metrics.text()).toContain('sotto_errors_total 1');
});

test('the server answers while its background process cannot, and a task that is cut off says so', async () => {
  const pid = backgroundOf(server);
  process.kill(pid, 'SIGSTOP');
  let answer;
  const searching = admin.send('GET', `${base}/search?q=home`).then((each) => (answer = each));
  for (let count = 0; count < 20; count++) await admin.call('GET', `${base}/documents`);
  expect(answer).toBeUndefined();
  process.kill(pid, 'SIGKILL');
  await searching;
  expect([answer.status, (await answer.json()).error.code]).toEqual([503, 'interrupted']);
});

test('the background process ends with a server that is killed', async () => {
  const dataFolder = withDatabase(scratchFolder());
  const other = await startServer({ dataFolder });
  const pid = backgroundOf(other);
  process.kill(other.pid, 'SIGKILL');
  await until(() => !processes().some((each) => each.pid === pid));
  await other.stop();
  await (await startServer({ dataFolder })).stop();
});

test('a project too large for the server’s own thread is listed and counted all the same', async () => {
  const { id: projectId } = await admin.call('POST', '/projects', { name: 'Large' });
  const data = Array.from({ length: 250 }, (_, at) => {
    return { id: randomUUID(), projectId, fileName: `${at}.txt`, format: 'none', wordCount: 0 };
  });
  await server.services.db.document.createMany({ data });
  const route = `/projects/${projectId}`;
  const { items, next } = await admin.call('GET', `${route}/documents?limit=200`);
  const rest = await admin.call('GET', `${route}/documents?cursor=${next}`);
  expect(new Set([...items, ...rest.items].map(({ id }) => id)).size).toBe(250);
  expect((await admin.call('GET', `${route}/dashboard`)).documents).toHaveLength(250);
});
