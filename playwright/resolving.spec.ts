import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { sharedData } from '@/testing/shared-data';
import { expect, inspect, NO_MODEL, test } from './fixtures';
import { button, exportAll, WorkspacePage } from './screens';

test.use(NO_MODEL);

async function exportFrom({ page, status }: WorkspacePage, project) {
  await expect(status).toHaveText('Saved');
  await page.goto(`/project/?id=${project.id}`);
  return exportAll(page);
}

test('a colleague’s keep of a name from another document waits for a ruling', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const first = await admin.upload(project.id, ['a.txt', 'we met Rose and my sister.']);
  const second = await admin.upload(project.id, ['b.txt', 'so Rose is what my sister grows.']);
  const colleague = await admin.invite(project.id, 'Second Tester', ['annotator', 'adjudicator']);
  const own = await WorkspacePage.open(await browserFor(admin), first.id);
  await own.decide('Rose', '1');
  await own.decide('my sister', '9');

  const other = await WorkspacePage.open(await browserFor(colleague), second.id);
  await expect(other.marks('implied')).toHaveText(['Rose']);
  await expect(other.marks('proposed')).toHaveText(['my sister']);
  await other.decide('Rose', 'k');
  await expect(other.marks('disputed')).toHaveText(['Rose']);
  await inspect(other.page, 'disputed-repeat');
  await expect(other.status).toHaveText('Saved');
  const { text } = await exportFrom(own, project);
  expect(text('b/b.txt')).toBe('so Name#1 is what my sister grows.');

  await other.page.keyboard.press('g');
  const queue = other.page.getByRole('group', { name: 'Adjudication' });
  await expect(queue).toContainText('Hide as person (as a repeat)');
  await inspect(other.page, 'disputed-repeat-case');
  await other.page.keyboard.press('k');
  await expect(other.marks('kept')).toHaveText(['Rose']);
});

test('an edited correction and an address are exported as the preview shows them', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const { id } = await admin.upload(project.id, [
    'a.txt',
    'we met Ana and Pieter.\n\nwrite to Ilka Berg at ilka.berg@example.org now.',
  ]);
  const workspace = await WorkspacePage.open(await browserFor(admin), id);
  const { page } = workspace;
  async function correct(words: string, text: string) {
    await workspace.decide(words, 'e');
    await page.getByLabel('What was said').fill(text);
    await page.keyboard.press('Enter');
    await expect(page.locator('[data-segment]', { hasText: text })).toBeVisible();
  }
  for (const name of ['Ana', 'Pieter', 'Ilka Berg']) await workspace.decide(name, '1');
  await correct('met Ana and Pieter', 'met Anna and Peter in Ulm');
  await expect(workspace.marks('implied')).toHaveText(['Anna', 'Peter']);
  await workspace.decide('Ulm', '2');
  await correct('Anna', 'then met Anna and Peter near Ulm');
  await expect(workspace.marks('hidden')).toContainText(['Ulm']);
  await expect(workspace.marks('proposed')).toContainText(['ilka.berg@example.org']);

  await button(page, 'Preview').click();
  const lines = [
    'we then met Name#1 and Name#2 near Place#1.',
    'write to Name#3 at Name#3@example.org now.',
  ];
  await expect(page.locator('[data-preview]')).toContainText(lines);
  await inspect(page, 'corrected-preview');
  expect((await exportFrom(workspace, project)).text('a/a.txt')).toBe(lines.join('\n\n'));
});

test.describe(() => {
  test.skip(lacks(PUBLIC_DATA));

  test('a withheld utterance takes its translations with it', async ({ team, browserFor }) => {
    const { admin, project } = team;
    const { id } = await admin.upload(project.id, sharedData('formats/eaf/komi_izva.eaf'));
    const [utterance, ...others] = (await admin.call('GET', `/documents/${id}/content`)).segments;
    const workspace = await WorkspacePage.open(await browserFor(admin), id);
    await workspace.decide(utterance.text.trim(), 'w');
    const translations = others.slice(0, 2).map(({ text }) => text);
    await expect(workspace.marks('implied')).toHaveText(translations);
    await workspace.marks('implied').first().click();
    await inspect(workspace.page, 'withheld-translation');
    const { files } = await exportFrom(workspace, project);
    const all = Object.values(files).map((bytes) => new TextDecoder().decode(bytes));
    expect(all.join()).toContain('we young boys were pulling');
    expect(all.join()).not.toMatch(/made hay|мы косили|пуктам|Кытшыль/);
  });
});
