import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { ApiClient } from '@/testing/api-client';
import { lacks } from '@/testing/needs';
import { startServeProcessWith, startWorkerProcess } from '@/testing/serve-process';
import { startPostgres, startRedis } from '@/testing/services';
import { expect, NO_MODEL, test as base } from './fixtures';
import { brightest, convert } from './media';
import { WorkspacePage } from './screens';

const TEXT = 'we met Quintilla by the mill, and then the baker, the miller and the smith.';
const SECONDS = 240;

const test = base.extend({
  /** Redis, PostgreSQL, two servers and two workers, with one shared folder. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  cluster: async ({}, use) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-cluster-'));
    const running = [];
    const start = async (starting) => running[running.push(await starting) - 1];
    try {
      const postgres = await start(startPostgres());
      const redis = await start(startRedis());
      const env = {
        DATABASE_URL: await postgres.emptyDatabase(),
        REDIS_URL: redis.url,
        SOTTO_JOBS: '0',
        SOTTO_LOG: 'info',
      };
      const server = (...args) => start(startServeProcessWith(env, folder, ...args));
      const worker = () => start(startWorkerProcess(env, folder));
      // All at once, on an empty database.
      const starting = [server(), server(), worker(), worker()];
      await Promise.allSettled(starting);
      const [a, b, ...workers] = await Promise.all(starting);
      await use({ a, b, workers, redis, start, server });
    } finally {
      for (const each of running.reverse()) await each.stop();
      fs.rmSync(folder, { recursive: true, force: true });
    }
  },
});

test.skip(lacks('redis-server'));

test('two servers and two workers act as one, whichever of them is lost', async ({
  cluster,
  browser,
  viewport,
}, testInfo) => {
  const { a, b, workers, redis } = cluster;
  const admin = await ApiClient.admin(a.url, 'First Tester');
  const { id: projectId } = await admin.call('POST', '/projects', {
    name: 'Field work',
    ...NO_MODEL,
  });
  const { id } = await admin.upload(projectId, ['talk.txt', TEXT]);
  const via = ({ url }, client) => Object.assign(new ApiClient(url), { cookie: client.cookie });
  async function open(server, client) {
    const context = await browser.newContext({ baseURL: server.url, viewport });
    const [name, value] = client.cookie.split(/=(.*)/);
    await context.addCookies([{ name, value, url: server.url }]);
    const page = await context.newPage();
    const sockets = [];
    page.on('websocket', (socket) => sockets.push(socket));
    return Object.assign(await WorkspacePage.open(page, id), { sockets });
  }
  async function revoke({ user }, ...tabs) {
    const sockets = tabs.map((tab) => tab.sockets.at(-1));
    expect(sockets.filter((socket) => socket.isClosed())).toEqual([]);
    await admin.call('DELETE', `/projects/${projectId}/members/${user.id}`);
    await expect.poll(() => sockets.every((socket) => socket.isClosed())).toBe(true);
    for (const { page } of tabs) {
      await expect(page.getByText('you are not in its project')).toBeVisible();
      await expect(page.getByText('Quintilla')).toHaveCount(0);
      await page.context().close();
    }
  }
  const [second, third] = [
    await admin.invite(projectId, 'Second Tester', ['annotator']),
    await admin.invite(projectId, 'Third Tester', ['annotator']),
  ];
  const first = await open(a, admin);
  const secondOnB = await open(b, second);

  await test.step('people on different servers see each other live', async () => {
    for (const each of [first, secondOnB]) await expect(each.present).toHaveCount(2);
    await secondOnB.decide('Quintilla', '1');
    await expect(first.marks('hidden')).toHaveText(['Quintilla']);
    await first.decide('mill', '2');
    await expect(secondOnB.marks('hidden')).toHaveText(['Quintilla', 'mill']);
    await expect(secondOnB.page.locator('[data-by="First Tester"]')).toBeVisible();
  });

  await test.step('a revoked member is cut off on both', async () => {
    await revoke(second, await open(a, second), secondOnB);
    await expect(first.present).toHaveCount(1);
  });

  await test.step('without Redis, decisions and revocations still arrive', async () => {
    await redis.stop();
    const thirdOnB = await open(b, third);
    await thirdOnB.decide('miller', '1');
    await expect(first.marks('hidden')).toHaveCount(3);
    await revoke(third, thirdOnB);
    await cluster.start(startRedis(redis.port));
    for (const each of [a, b]) await expect.poll(each.output).toContain('Redis is back');
  });

  await test.step('a server and a worker killed in mid-render lose nothing', async () => {
    const [still, video] = ['white.pgm', 'camera.mp4'].map((name) => testInfo.outputPath(name));
    fs.writeFileSync(
      still,
      Buffer.concat([Buffer.from('P5 320 240 255\n'), Buffer.alloc(320 * 240, 255)]),
    );
    convert(still, video, '-vf', 'loop=-1:1', '-t', `${SECONDS}`, '-pix_fmt', 'yuv420p');
    const onB = via(b, admin);
    const filmed = await onB.upload(projectId, video);
    const keyframes = [{ time: 0, x: 0, y: 0, width: 0.5, height: 1 }];
    const mask = {
      kind: 'mask',
      verdict: 'hide',
      trackId: filmed.tracks[0].id,
      start: 0,
      end: SECONDS,
      keyframes,
    };
    await admin.call('POST', `/documents/${filmed.id}/layers/mine/decisions`, {
      decisions: [mask],
    });
    const options = {
      title: 'Talks',
      creators: ['A team'],
      publisher: 'An archive',
      licence: 'CC-BY-4.0',
    };
    const made = await admin.call('POST', `/projects/${projectId}/releases`, {
      access: 'open',
      options,
    });
    const release = () => onB.call('GET', `/releases/${made.id}`);
    const hasBegun = (worker) => worker.output().includes(`"Job began","job":"render-release"`);
    await expect
      .poll(async () => (await release()).step, { intervals: [50] })
      .toMatch(/^Rendering/);
    const [victim, survivor] = hasBegun(workers[0]) ? workers : workers.toReversed();
    await Promise.all([a.stop('SIGKILL'), victim.stop('SIGKILL')]);
    expect([(await release()).status, hasBegun(survivor)]).toEqual(['running', false]);

    await first.decide('smith', '1');
    await expect(first.status).toContainText('Saved on this device (1)');
    await cluster.server('--port', new URL(a.url).port);
    await expect(first.status).toHaveText('Saved');
    await expect((await open(b, admin)).marks('hidden')).toHaveText([
      'Quintilla',
      'mill',
      'miller',
      'smith',
    ]);

    await expect.poll(async () => (await release()).status, { timeout: 120_000 }).toBe('done');
    expect(
      (await release()).findings.filter(({ kind }) => ['name', 'visible'].includes(kind)),
    ).toEqual([]);
    const files = unzipSync(
      new Uint8Array(await (await admin.send('GET', `/releases/${made.id}/package`)).arrayBuffer()),
    );
    const file = (ending) => files[Object.keys(files).find((name) => name.endsWith(ending))];
    expect(strFromU8(file('talk.txt'))).toMatch(
      /^we met Name#1 by the \S+, and then the baker, the Name#2 and the smith/,
    );
    fs.writeFileSync(video, file('camera.mp4'));
    const late = SECONDS - 1;
    expect(brightest(video, late, [0, 0], [0.45, 1])).toBeLessThan(12);
    expect(brightest(video, late, [0.6, 0], [1, 1])).toBeGreaterThan(200);
  });
  for (const context of browser.contexts()) await context.close();
});
