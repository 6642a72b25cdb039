import { PASSWORD } from '@/testing/api-client';
import { DEMO, expect, inspect, test } from './fixtures';
import { button, exportAll, WorkspacePage } from './screens';

const FILE = ['talk.txt', 'We met Anna and Ben in Ulm.'];

test('three people work on while the server is dead, and end equal with nothing lost', async ({
  server,
  team,
  browserFor,
}, testInfo) => {
  const { admin, project } = team;
  const { id } = await admin.upload(project.id, ...DEMO);
  const [traveller, third] = [
    await admin.invite(project.id, 'Second Tester', ['annotator']),
    await admin.invite(project.id, 'Third Tester', ['annotator']),
  ];
  const profile = testInfo.outputPath('profile');
  let page = await browserFor(traveller, profile);
  await page.goto(`/project/?id=${project.id}`);
  const first = await WorkspacePage.open(await browserFor(admin), id);
  const last = await WorkspacePage.open(await browserFor(third), id);
  await first.decide('bakery', '8');
  await expect(first.status).toHaveText('Saved');

  await button(page, 'Make interview.eaf available offline').click();
  await expect(button(page, /^Available offline · \d+ kB/)).toBeVisible({ timeout: 90_000 });
  await inspect(page, 'available-offline');
  await page.context().close();
  await server.kill();

  page = await browserFor(undefined, profile);
  const second = new WorkspacePage(page);
  await test.step('a cold start opens the project, plays, seeks and proposes', async () => {
    await page.goto('/');
    await page.getByRole('link', { name: 'Field work' }).click();
    await page.getByRole('link', { name: 'interview.eaf' }).click();
    await second.ready();
    await expect(second.marks('hidden')).toHaveText(['bakery']);
    await second.marks('proposed').filter({ hasText: 'Thomas Holloway' }).click();
    await expect(second.selection).toContainText('The model');
    await expect
      .poll(() => page.locator('video').evaluate((video) => video.currentTime))
      .toBeGreaterThan(25.5);
  });

  await test.step('decisions conflict, reach a second tab and survive a reload', async () => {
    const tab = await WorkspacePage.open(await page.context().newPage(), id);
    await second.decide('Thomas Holloway', 'k');
    await second.decide('Clara', '1');
    await expect(tab.marks('hidden')).toContainText(['Clara']);
    await tab.page.close();
    await first.decide('Thomas Holloway', '1');
    await last.decide('Clara', 'k');
    await last.decide('Glasgow', '2');
    await page.reload();
    await expect(second.status).toHaveText('Offline · Saved on this device (2)');
    await expect(second.marks('kept')).toHaveText(['Thomas Holloway']);
  });

  await test.step('a sign-in that expired meanwhile loses nothing', async () => {
    await page.context().clearCookies();
    await server.start();
    await page.getByLabel('E-mail address').fill(traveller.user.email);
    await page.getByLabel('Password').fill(PASSWORD);
    await button(page, 'Sign in').click();
  });
  for (const person of [first, second, last]) {
    await expect(person.status).toHaveText('Saved');
    await expect(person.marks('disputed')).toHaveText(['Thomas Holloway', 'Clara']);
    await expect(person.marks('hidden')).toHaveText(['bakery', 'Glasgow']);
  }

  await test.step('a ruling settles a dispute, until someone hides it again', async () => {
    await first.select('Clara');
    await button(first.page, 'Rule: keep').click();
    await expect(second.marks('kept')).toHaveText(['Clara']);
    await second.decide('Clara', 'h');
    await expect(first.marks('disputed')).toContainText(['Clara']);
  });

  await test.step('someone who is removed loses the document and its offline copy', async () => {
    await admin.call('DELETE', `/projects/${project.id}/members/${traveller.user.id}`);
    await expect(page.getByText('you are not in its project')).toBeVisible();
    expect((await page.evaluate(() => caches.keys())).filter((name) => name.includes(id))).toEqual(
      [],
    );
  });
});

test('what a closed tab left unsent is sent from any page', async ({ team, browserFor }) => {
  const { admin, project } = team;
  const { id } = await admin.upload(project.id, FILE);
  const workspace = await WorkspacePage.open(await browserFor(admin), id);
  const context = workspace.page.context();
  await context.setOffline(true);
  await expect(workspace.status).toContainText('Offline');
  await workspace.decide('Anna', 'h');
  await expect(workspace.status).toHaveText(/^Offline · Saved on this device \(\d\)$/);
  await workspace.page.close();
  await context.setOffline(false);

  const page = await context.newPage();
  await page.goto(`/project/?id=${project.id}`);
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
  expect((await exportAll(page)).text('talk/talk.txt')).toBe('We met Name#1 and Ben in Ulm.');
  await expect(page.getByText('undecided proposals left in the text')).toBeVisible();
  await inspect(page, 'export-warning');

  await test.step('signing out wipes the device, and signing in leads back', async () => {
    const databases = () => page.evaluate(async () => (await indexedDB.databases()).length);
    expect(await databases()).toBeGreaterThan(0);
    await button(page, 'Sign out').click();
    await page.getByLabel('E-mail address').fill(admin.user.email);
    expect(await databases()).toBe(0);
    await page.getByLabel('Password').fill('not the password');
    await button(page, 'Sign in').click();
    await expect(page.getByText('password is wrong')).toBeVisible();
    await inspect(page, 'sign-in');
    await page.getByLabel('Password').fill(PASSWORD);
    await button(page, 'Sign in').click();
    await expect(page.getByRole('link', { name: 'Field work' })).toBeVisible();
  });
});

test('a browser without storage says that offline work is not saved', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const { id } = await admin.upload(project.id, FILE);
  const page = await browserFor(admin);
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Storage is blocked.', 'SecurityError');
    };
  });
  const workspace = await WorkspacePage.open(page, id);
  await page.context().setOffline(true);
  await expect(workspace.status).toContainText('Offline');
  await workspace.decide('Anna', 'h');
  await expect(workspace.status).toHaveText('Not saved');
  await inspect(page, 'not-saved');
  await page.context().setOffline(false);
  await expect(workspace.status).toHaveText('Saved');
});

test('a full device is said aloud, an update keeps unsent work, and signing out offline holds', async ({
  server,
  team,
  browserFor,
  browserName,
}) => {
  const { admin, project } = team;
  const { id } = await admin.upload(project.id, FILE);
  const page = await browserFor(admin);
  await page.goto(`/project/?id=${project.id}`);
  const download = button(page, 'Make talk.txt available offline');
  // Only Chromium lets a test take its space away.
  if (browserName === 'chromium') {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Storage.overrideQuotaForOrigin', {
      origin: server.url,
      quotaSize: 100_000,
    });
    await download.click();
    await expect(page.getByRole('dialog')).toContainText(/full|too little free space/);
    await devtools.send('Storage.overrideQuotaForOrigin', { origin: server.url });
    await page.reload();
  }
  await download.click();
  await expect(button(page, /^Available offline/)).toBeVisible({ timeout: 90_000 });

  await test.step('a new service worker takes over while a decision is unsent', async () => {
    await page.routeWebSocket('**/sync', (socket) => socket.close());
    const workspace = await WorkspacePage.open(page, id);
    await workspace.decide('Anna', '1');
    await expect(workspace.status).toHaveText('Offline · Saved on this device (1)');
    await page.evaluate(async () => {
      const changed = new Promise(
        (resolve) => (navigator.serviceWorker.oncontrollerchange = resolve),
      );
      await navigator.serviceWorker.register('/service-worker.js?next');
      await changed;
    });
    await server.kill();
    await page.reload();
    await expect(workspace.marks('hidden')).toHaveText(['Anna']);
    await expect(workspace.status).toHaveText('Offline · Saved on this device (1)');
  });

  await page.getByRole('link', { name: 'Field work' }).click();
  await button(page, 'Sign out').click();
  await button(page, 'Sign out and lose them').click();
  // Until then, parts of the project's page say the same.
  await expect(button(page, 'Sign out')).toBeHidden();
  await expect(page.getByText('This could not be loaded')).toBeVisible();
  const left = await page.evaluate(async () => [
    ...(await caches.keys()),
    ...(await indexedDB.databases()).map(({ name }) => name),
  ]);
  expect(left.filter((name) => !/:(shell:|assets)/.test(name))).toEqual([]);
  await server.start();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});
