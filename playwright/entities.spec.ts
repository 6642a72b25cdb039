import fs from 'node:fs';
import { expect, inspect, test } from './fixtures';
import { button, exportAll, WorkspacePage } from './screens';

const entities = (page) => page.getByRole('region', { name: 'Entities' }).getByRole('listitem');
const previews = (page) => page.locator('[data-preview]');

async function download(page, link) {
  const downloading = page.waitForEvent('download');
  await link.click();
  return fs.readFileSync(await (await downloading).path(), 'utf8');
}

test('two people who mark one name offline end with one entity and one label', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const { id } = await admin.upload(project.id, [
    'a.txt',
    'We saw Ida Roth.\n\nLater IDA ROTH left.\n',
  ]);
  const colleague = await admin.invite(project.id, 'Second Tester', ['annotator']);
  const people = [
    await WorkspacePage.open(await browserFor(admin), id),
    await WorkspacePage.open(await browserFor(colleague), id),
  ];
  for (const [at, person] of people.entries()) {
    await person.page.context().setOffline(true);
    await expect(person.status).toContainText('Offline');
    await person.decide(['Ida Roth', 'IDA ROTH'][at], '1');
  }
  for (const { page } of people) await page.context().setOffline(false);
  for (const person of people) {
    await expect(person.marks('hidden')).toHaveCount(2);
    await expect(entities(person.page)).toHaveCount(1);
    await button(person.page, 'Preview').click();
    await expect(previews(person.page)).toContainText(['We saw Name#1.', 'Later Name#1 left.']);
  }
});

test('entities are told apart, merged, split and kept, and the export is as previewed', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const lines = [
    'So Ida Roth met Tom Roth in Berlin.',
    'Then Roth, a baker, left.',
    'And Granny stayed, aged ninety.',
  ];
  const first = await admin.upload(project.id, ['a.txt', lines.join('\n\n')]);
  const second = await admin.upload(project.id, ['b.txt', 'We like Berlin.']);
  const page = await browserFor(admin);
  const workspace = await WorkspacePage.open(page, second.id);
  await workspace.decide('Berlin', '2');
  await expect(workspace.status).toHaveText('Saved');
  await WorkspacePage.open(page, first.id);
  await button(page, 'Preview').click();
  for (const name of ['Ida Roth', 'Tom Roth', 'Granny']) await workspace.decide(name, '1');

  await test.step('a surname that two people share is asked about', async () => {
    await workspace
      .marks('proposed')
      .filter({ hasText: /^Roth$/ })
      .click();
    await page.keyboard.press('1');
    await button(page, '1 to check').click();
    await inspect(page, 'entities');
    await button(page.getByRole('group', { name: 'Which one is meant?' }), 'Tom Roth').click();
    await expect(previews(page).nth(1)).toHaveText('Then Name#2, a baker, left.');
  });

  await test.step('a merge can be split again', async () => {
    await button(page, 'Edit Granny').click();
    await page.getByLabel('Merge into').selectOption({ label: 'Ida Roth (person)' });
    await expect(previews(page).nth(2)).toContainText('And Name#1 stayed');
    await button(page, 'Edit Ida Roth').click();
    await inspect(page, 'entity');
    await button(page.getByRole('group', { name: 'Forms' }), 'Granny').click();
    await page.keyboard.press('Escape');
    await button(page, 'Edit Granny').click();
    await page.getByLabel('Category').selectOption('family');
    await page.keyboard.press('Escape');
  });

  await test.step('a mention is paraphrased, another deleted, and a place kept in every document', async () => {
    await workspace.decide('baker', '8');
    await workspace.select('baker');
    await page.getByLabel('Paraphrase for this mention').fill('craftsman');
    await page.keyboard.press('Enter');
    await workspace.decide(', aged ninety', '5');
    await workspace.select(', aged ninety');
    await button(page, 'Delete it from the text').click();
    await button(page, 'Edit Berlin').click();
    await expect(page.getByRole('link', { name: 'b.txt' })).toBeVisible();
    await button(page, 'Keep throughout').click();
    await expect(page.getByRole('group', { name: 'Kept throughout' })).toContainText('Berlin');
  });

  const expected = [
    'So Name#1 met Name#2 in Berlin.',
    'Then Name#2, a craftsman, left.',
    'And Family#1 stayed.',
  ];
  await expect(previews(page)).toContainText(expected);
  await expect(workspace.status).toHaveText('Saved');
  await page.getByRole('link', { name: 'Field work' }).click();
  const { text } = await exportAll(page);
  expect(text('a/a.txt')).toBe(expected.join('\n\n'));
  expect(text('b/b.txt')).toBe('We like Berlin.');
  expect(await download(page, page.getByRole('link', { name: 'CSV' }))).toMatch(/Tom Roth,Name#2,/);
});

test('a manager edits the scheme, and annotators work by it', async ({ team, browserFor }) => {
  const { admin, project } = team;
  const { id } = await admin.upload(project.id, [
    'a.txt',
    'Our clan is at clan@example.org, the Wolves.',
  ]);
  const page = await browserFor(admin);
  await page.goto(`/project/?id=${project.id}`);
  await page.getByRole('link', { name: 'Scheme' }).click();
  const faulty = JSON.stringify({ name: 'x', categories: { person: { strategy: 'blur' } } });
  await page.locator('[type=file]').setInputFiles({
    name: 'ours.json',
    mimeType: 'application/json',
    buffer: Buffer.from(faulty),
  });
  await expect(page.getByText('ours.json: categories.person.strategy:')).toBeVisible();

  await page.getByLabel('Strategy for contact').selectOption('kept');
  await page.getByLabel('New category').fill('Clan');
  await button(page, 'Add the category').click();
  await page.getByLabel('Rationale for clan').fill('Clans are small.');
  await button(page, 'Save the scheme').click();
  await expect(button(page, 'Saved')).toBeVisible();
  await inspect(page, 'scheme');
  const file = JSON.parse(await download(page, page.getByRole('link', { name: 'Export' })));
  expect(file.categories.clan).toEqual({ strategy: 'numbered', rationale: 'Clans are small.' });

  const workspace = await WorkspacePage.open(page, id);
  await expect(workspace.marks('proposed').filter({ hasText: '@' })).toHaveCount(0);
  await workspace.select('Wolves');
  await button(page, 'Clan').click();
  await workspace.select('Wolves');
  await expect(workspace.selection).toContainText('Clans are small.');
  await expect(page.getByLabel('Replacement for Wolves')).toHaveAttribute('placeholder', 'Clan#1');
});

test('among many entities, those of the document come first and the rest are found by typing', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const count = 300;
  const names = Array.from({ length: count }, (_, at) => `ID${10_000 + at}X`);
  const list = await admin.upload(project.id, ['list.txt', names.join('\n\n')]);
  const { segments } = await admin.call('GET', `/documents/${list.id}/content`);
  const hide = { kind: 'mention', verdict: 'hide', category: 'identifier', start: 0, end: 8 };
  const decisions = segments.slice(0, count).map(({ id }) => ({ ...hide, segmentId: id }));
  await admin.call('POST', `/documents/${list.id}/layers/mine/decisions`, { decisions });
  const { id } = await admin.upload(project.id, ['a.txt', 'See ID10250X and also foo.']);
  const page = await browserFor(admin);
  const workspace = await WorkspacePage.open(page, id);
  await button(page, 'Preview').click();
  await workspace.decide('foo', '6');
  await workspace.select('foo');
  await expect(entities(page)).toHaveCount(2);
  const options = page.getByLabel('Refers to').getByRole('option');
  await expect(options).toHaveCount(102);
  await expect(options).toContainText(['Find among all', 'ID10250X', 'foo', 'ID10000X']);

  await page.getByLabel('Refers to').selectOption('find');
  await page.keyboard.type('id1029');
  await inspect(page, 'entity-finder');
  await page.keyboard.press('Enter');
  await expect(previews(page).first()).toHaveText(/^See \w+#251 and also \w+#291\.$/);

  await page.getByLabel('Find an entity').fill('10290');
  await expect(entities(page)).toHaveCount(1);
  await button(page, 'Edit ID10290X').click();
  await page.getByLabel('Merge into').selectOption('find');
  await page.keyboard.type('10200');
  await page.keyboard.press('Enter');
  await expect(previews(page).first()).toHaveText(/also \w+#201\.$/);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await inspect(page, 'many-entities');
});
