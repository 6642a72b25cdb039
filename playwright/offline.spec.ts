import { PASSWORD } from '@/testing/api-client';
import { expect, inspect, test } from './fixtures';
import { button, exportAll, WorkspacePage } from './screens';

const FILE = ['talk.txt', 'We met Anna and Ben in Ulm.'];

test('decisions made while the server is dead arrive when it is back', async ({
  server,
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const { id } = await admin.upload(project.id, FILE);
  const colleague = await admin.invite(project.id, 'Second Tester', ['annotator']);
  const first = await WorkspacePage.open(await browserFor(admin), id);
  const second = await WorkspacePage.open(await browserFor(colleague), id);

  await server.kill();
  await first.decide('Anna', 'h');
  await second.decide('Anna', 'k');
  await second.decide('Ben', 'h');
  await expect(second.status).toHaveText('Offline · Saved on this device');
  await server.start();
  for (const person of [first, second]) {
    await expect(person.status).toHaveText('Saved');
    await expect(person.marks('disputed')).toHaveText(['Anna']);
    await expect(person.marks('hidden')).toHaveText(['Ben']);
  }

  await test.step('a ruling settles the dispute, until someone hides it again', async () => {
    await first.select('Anna');
    await button(first.page, 'Rule: keep').click();
    await expect(second.marks('kept')).toHaveText(['Anna']);
    await second.decide('Anna', 'h');
    await expect(first.marks('disputed')).toHaveText(['Anna']);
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
  await expect(workspace.status).toHaveText('Offline · Saved on this device');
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
