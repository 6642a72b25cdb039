import { finishedExport, mentionOf } from '@/testing/server';
import { expect, inspect, NO_MODEL, test } from './fixtures';
import { button, WorkspacePage } from './screens';

test.use(NO_MODEL);

const ADA = { name: 'Ilka', category: 'person', replacement: 'Ada' };

async function twoDocuments({ admin, project }) {
  const source = await admin.upload(project.id, ['first.txt', 'we met Ilka, Joris and Wanda.']);
  const other = await admin.upload(project.id, ['second.txt', 'so Wanda rang Joris and Ilka.']);
  const content = await admin.call('GET', `/documents/${source.id}/content`);
  return { source: { ...source, content }, other };
}

function hide(client, { id, content }, name: string) {
  const decisions = [mentionOf(content, name)];
  return client.call('POST', `/documents/${id}/layers/mine/decisions`, { decisions });
}

/** The words that are hidden in a document because they are elsewhere. */
const repeats = (workspace: WorkspacePage) => workspace.marks('implied');

/** All that this device holds of its projects' hidden names. */
function storedNames(page) {
  return page.evaluate(async () => {
    const names = (await caches.keys()).filter((name) => name.includes(':index:'));
    const held = await Promise.all(names.map(async (name) => (await caches.open(name)).matchAll()));
    return (await Promise.all(held.flat().map((each) => each.text()))).join();
  });
}

async function makeAvailable(page, project) {
  await page.goto(`/project/?id=${project.id}`);
  await button(page, 'Make second.txt available offline').click();
  await expect(button(page, /^Available offline/)).toBeVisible({ timeout: 90_000 });
}

test('what colleagues hide, set and delete elsewhere reaches an open document', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const { source, other } = await twoDocuments(team);
  const colleague = await admin.invite(project.id, 'Second Tester', ['annotator']);
  const there = await WorkspacePage.open(await browserFor(colleague), other.id);
  const here = await WorkspacePage.open(await browserFor(admin), source.id);
  const { page } = here;

  await test.step('a name is hidden there, and shows again when that is undone', async () => {
    await here.decide('Ilka', '1');
    await here.decide('Joris', '1');
    await expect(repeats(there)).toHaveText(['Joris', 'Ilka']);
    await page.keyboard.press('Control+z');
    await expect(repeats(there)).toHaveText(['Ilka']);
    await here.decide('Wanda', '1');
  });

  await test.step('the preview follows the numbers, the list and the scheme', async () => {
    const preview = there.page.locator('[data-preview]').first();
    await button(there.page, 'Preview').click();
    await expect(preview).toHaveText('so Name#2 rang Joris and Name#1.');
    // Joris stands before Wanda, but the export has frozen her number.
    await finishedExport(admin, project.id);
    await here.decide('Joris', '1');
    await expect(preview).toHaveText('so Name#2 rang Name#3 and Name#1.');
    await page.keyboard.press('Control+z');
    await admin.call('PATCH', `/projects/${project.id}/names`, { add: [ADA] });
    await expect(preview).toHaveText('so Name#2 rang Joris and Ada.');
    await admin.call('PUT', `/projects/${project.id}/scheme`, { name: 'Ours', markChanges: true });
    await expect(preview).toContainText('{Ada: sensitive data replaced}');
    await button(there.page, 'Preview').click();
  });

  await test.step('a deleted document’s names stay hidden until a manager lets them go', async () => {
    await page.goto(`/project/?id=${project.id}`);
    await button(page, 'Delete first.txt').click();
    await expect(page.getByRole('dialog')).toContainText('stay hidden in the other documents');
    await button(page, 'Delete for everyone').click();
    await expect(page.getByRole('link', { name: 'first.txt' })).toBeHidden();
    await page.getByRole('link', { name: 'Finding names' }).click();
    await button(page, 'From deleted documents').click();
    await page.getByRole('checkbox', { name: 'Wanda' }).check();
    await inspect(page, 'deleted-names');
    await expect(repeats(there)).toHaveText(['Wanda', 'Ilka']);
    await button(page, 'Let 1 name go…').click();
    await inspect(page, 'letting-go');
    await button(page, 'Let go').click();
    await expect(repeats(there)).toHaveText(['Ilka']);
    await page.getByRole('checkbox', { name: 'All 1' }).check();
    await button(page, 'Let 1 name go…').click();
    await button(page, 'Let go').click();
    await expect(page.getByText('No names from deleted documents')).toBeVisible();
    await expect(repeats(there)).toHaveCount(0);
  });
});

test('an offline copy is kept up from any page, and loses what is withheld', async ({
  server,
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const { source, other } = await twoDocuments(team);
  const traveller = await admin.invite(project.id, 'Second Tester', ['annotator']);
  const page = await browserFor(traveller);
  const setMode = ({ id }, mode) => admin.call('PATCH', `/documents/${id}`, { mode });
  await hide(admin, source, 'Ilka');
  await makeAvailable(page, project);
  await page.goto('/');
  await admin.call('PATCH', `/projects/${project.id}/names`, { add: [ADA] });
  await hide(admin, source, 'Joris');
  await expect.poll(() => storedNames(page)).toContain('Joris');

  await server.kill();
  const workspace = await WorkspacePage.open(page, other.id);
  await expect(repeats(workspace)).toHaveText(['Joris', 'Ilka']);
  await button(page, 'Preview').click();
  await expect(page.locator('[data-preview]').first()).toHaveText('so Wanda rang Name#2 and Ada.');
  await server.start();

  await test.step('another document becomes independent', async () => {
    await setMode(source, 'independent');
    await expect(repeats(workspace)).toHaveCount(0);
    await expect.poll(() => storedNames(page)).not.toContain('Joris');
    await setMode(source, 'together');
    await expect(repeats(workspace)).toHaveCount(2);
  });

  await test.step('the copied document becomes independent while it is closed', async () => {
    await page.goto('/');
    await setMode(other, 'independent');
    await expect.poll(() => storedNames(page)).toContain(`"withheld":["${other.id}"]`);
    await server.kill();
    await WorkspacePage.open(page, other.id);
    await expect(workspace.status).toContainText('Offline');
    await workspace.decide('Wanda', '1');
    await expect(workspace.marks('hidden')).toHaveText(['Wanda']);
    await expect(repeats(workspace)).toHaveCount(0);
    await server.start();
    await expect(workspace.status).toHaveText('Saved');
    await traveller.call('PUT', `/documents/${other.id}/finished`);
    await page.reload();
    await expect(repeats(workspace)).toHaveCount(2);
  });

  await test.step('the names go with the last copy of the project', async () => {
    await page.goto(`/project/?id=${project.id}`);
    await button(page, /^Available offline/).click();
    await button(page, 'Remove').click();
    await expect.poll(() => storedNames(page)).toBe('');
  });
});

test('a copy from before there was an index opens offline with its names', async ({
  server,
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const { source, other } = await twoDocuments(team);
  await hide(admin, source, 'Ilka');
  const page = await browserFor(admin);
  await makeAvailable(page, project);
  const base = `/api/v1/projects/${project.id}`;
  const earlier = {
    [`document:${other.id}`]: `${base}/team-names?except=${other.id}`,
    shared: `${base}/labels`,
  };
  // A page that needs no sign-in, and so keeps no copy up.
  await page.goto('/reference/');
  await page.evaluate(async (urls) => {
    for (const [name, url] of Object.entries(urls))
      await (await caches.open(`sotto:v1:data:${name}`)).add(url);
    for (const name of await caches.keys()) if (name.includes(':index:')) await caches.delete(name);
  }, earlier);

  await server.kill();
  const workspace = await WorkspacePage.open(page, other.id);
  await expect(repeats(workspace)).toHaveText(['Ilka']);
  expect(await storedNames(page)).toBe('');

  await server.start();
  await hide(admin, source, 'Joris');
  await expect(repeats(workspace)).toHaveText(['Joris', 'Ilka']);
  const isHeld = (url) => page.evaluate(async (each) => !!(await caches.match(each)), url);
  for (const url of Object.values(earlier)) await expect.poll(() => isHeld(url)).toBe(false);
});
