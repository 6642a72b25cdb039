import { exported } from '@/testing/server';
import { expect, inspect, NO_MODEL, test } from './fixtures';
import { button, WorkspacePage } from './screens';

test.use(NO_MODEL);

const previews = (page) => page.locator('[data-preview]');
const undone = (page) => page.getByRole('status', { name: 'Undo and redo' });

test('a drag that scrolls, and a click with Shift, select all that lies between', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const lines = Array.from({ length: 600 }, (_, at) => `line ${at} ends`);
  const { id } = await admin.upload(project.id, ['a.txt', lines.join('\n\n')]);
  const page = await browserFor(admin);
  const workspace = await WorkspacePage.open(page, id);
  const { mouse, keyboard } = page;
  const row = (at) => page.locator('[data-segment]', { hasText: `line ${at} ends` });
  const scroller = page.getByRole('region', { name: 'Transcript' }).locator('> [tabindex]');
  const view = await scroller.boundingBox();
  async function moveTo(at, edge) {
    const { x, y, width, height } = await row(at).boundingBox();
    await mouse.move(edge === 'start' ? x + 1 : x + width - 2, y + height / 2, { steps: 3 });
  }
  async function wheelTo(at, pixels) {
    await expect(async () => {
      if (!(await row(at).isVisible())) await mouse.wheel(0, pixels);
      await expect(row(at)).toBeVisible({ timeout: 50 });
    }).toPass({ intervals: [0] });
    await row(at).evaluate((element) => element.scrollIntoView({ block: 'center' }));
    await expect(row(at)).toBeInViewport();
  }

  await test.step('down with the wheel', async () => {
    await moveTo(2, 'start');
    await mouse.down();
    await moveTo(4, 'end');
    await wheelTo(300, 700);
    await moveTo(300, 'end');
    await inspect(page, 'dragging');
    await mouse.up();
    await expect(workspace.selection).toContainText('299 rows selected');
    await expect(row(300)).toBeInViewport();
    await keyboard.press('w');
  });

  const [, first] = await test.step('up, by holding the mouse above the text', async () => {
    await wheelTo(450, 700);
    await moveTo(450, 'end');
    await mouse.down();
    await moveTo(448, 'start');
    await mouse.move(view.x + 200, view.y - 20, { steps: 5 });
    await expect(row(400)).toBeAttached();
    await mouse.up();
    await expect(workspace.selection).toContainText('rows selected');
    await keyboard.press('h');
    return /^line (\d+)/.exec(await workspace.selection.getByRole('heading').innerText());
  });

  await test.step('with Shift', async () => {
    await mouse.move(view.x + 200, view.y + 200);
    await wheelTo(500, 700);
    await moveTo(500, 'start');
    await mouse.down();
    await mouse.up();
    await wheelTo(590, 700);
    await moveTo(590, 'end');
    await keyboard.down('Shift');
    await mouse.down();
    await mouse.up();
    await keyboard.up('Shift');
    await expect(workspace.selection).toContainText('91 rows selected');
    await keyboard.press('w');
  });

  await expect(workspace.status).toHaveText('Saved');
  expect(Number(first)).toBeLessThan(415);
  const isIn = (at, from, to) => from <= at && at <= to;
  expect((await exported(admin, project.id)).text('a/a.txt').split('\n\n')).toEqual(
    lines.map((line, at) => {
      if (isIn(at, 2, 300) || isIn(at, 500, 590)) return '[withheld]';
      return isIn(at, Number(first), 450) ? expect.stringMatching(/^Name#\d+$/) : line;
    }),
  );
});

test('undo takes back the last thing done, in every document, and says what', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const other = await admin.upload(project.id, ['b.txt', 'We like Berlin.']);
  const { id } = await admin.upload(project.id, ['a.txt', 'Ida met Granny in Berlin.']);
  const page = await browserFor(admin);
  const workspace = await WorkspacePage.open(page, other.id);
  await workspace.decide('Berlin', '2');
  await expect(workspace.status).toHaveText('Saved');
  await WorkspacePage.open(page, id);
  await button(page, 'Preview').click();
  const preview = previews(page).first();
  async function press(key, said, text) {
    await page.keyboard.press(key);
    await expect(undone(page)).toHaveText(said);
    await expect(preview).toHaveText(text);
  }
  async function type(on, text) {
    await on.getByLabel('Replacement for Ida').fill(text);
    await on.keyboard.press('Enter');
  }
  await press('Control+z', 'Nothing to undo.', 'Ida met Granny in Place#1.');
  for (const name of ['Ida', 'Granny']) await workspace.decide(name, '1');
  await workspace.decide('Berlin', '2');
  await workspace.select('Granny');
  await page.getByLabel('Refers to').focus();
  await page.getByLabel('Refers to').selectOption({ label: 'Ida' });
  await expect(preview).toHaveText('Name#1 met Name#1 in Place#1.');
  await press(
    'Control+z',
    'Undone: say who is meant by “Granny”.',
    'Name#1 met Name#2 in Place#1.',
  );
  await button(page, 'Edit Granny').click();
  await page.getByLabel('Merge into').selectOption({ label: 'Ida (person)' });
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await type(page, 'Eva');
  await button(page, 'Edit Berlin').click();
  await expect(page.getByRole('link', { name: 'b.txt' })).toBeVisible();
  await button(page, 'Keep throughout').click();
  await expect(preview).toHaveText('Eva met Eva in Berlin.');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await press('Control+z', 'Undone: keep “Berlin” throughout.', 'Eva met Eva in Place#1.');
  await expect(page.getByText('in the other documents')).toHaveCount(0);
  const { items } = await admin.call('GET', `/documents/${other.id}/layers/mine/decisions`);
  expect(items).toMatchObject([{ verdict: 'hide', anchor: { words: 'Berlin' } }]);
  await press(
    'Control+z',
    'Undone: set the replacement of “Ida” to “Eva”.',
    'Name#1 met Name#1 in Place#1.',
  );
  await press('Control+z', 'Undone: merge “Granny” into “Ida”.', 'Name#1 met Name#2 in Place#1.');
  await inspect(page, 'undone');
  await press(
    'Control+Shift+z',
    'Redone: merge “Granny” into “Ida”.',
    'Name#1 met Name#1 in Place#1.',
  );

  await test.step('a colleague’s later change stays, and no hide goes in its place', async () => {
    await type(page, 'Eva');
    const colleague = await admin.invite(project.id, 'Second Tester', ['annotator']);
    const theirs = await WorkspacePage.open(await browserFor(colleague), id);
    await expect(theirs.page.getByLabel('Replacement for Ida')).toHaveValue('Eva');
    await type(theirs.page, 'Uma');
    await expect(preview).toHaveText('Uma met Uma in Place#1.');
    await press(
      'Control+z',
      /^Not undone: .* A colleague has changed it since\.$/,
      'Uma met Uma in Place#1.',
    );
  });
});

test('hiding again keeps a paraphrase and a withholding, and a search result is hidden whole', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const lines = ['She is a baker in Ulm now.', 'Then Tom fell ill.', 'Tom saw Annabel.'];
  const { id } = await admin.upload(project.id, ['a.txt', lines.join('\n\n')]);
  await admin.upload(project.id, ['b.txt', 'So Quintilla left.']);
  const page = await browserFor(admin);
  const workspace = await WorkspacePage.open(page, id);
  await button(page, 'Preview').click();
  await workspace.decide('a baker in Ulm', '8');
  await workspace.select('a baker in Ulm');
  await page.getByLabel('Paraphrase for this mention').fill('at work');
  await page.keyboard.press('Enter');
  await workspace.decide('Then Tom fell ill', 'w');
  for (const text of ['a baker in Ulm', 'Then Tom fell ill'])
    for (const key of ['h', 'Shift+H']) await workspace.decide(text, key);
  await workspace.decide('a baker in Ulm', 'o');
  await workspace.decide('Ulm', '2');
  await workspace.decide('Tom', 'h');

  async function hideFound(typed, word) {
    await page.keyboard.press('/');
    await page.keyboard.type(typed);
    await page.getByRole('option').click();
    await expect(workspace.selection.getByRole('heading')).toHaveText(word);
    await page.keyboard.press('h');
  }
  await hideFound('nnab', 'Annabel');
  const expected = ['She is at work now.', '[withheld].', 'Name#1 saw Name#2.'];
  await expect(previews(page)).toContainText(expected);
  await inspect(page, 'hidden-again');
  await expect(workspace.status).toHaveText('Saved');
  await hideFound('quint', 'Quintilla');
  await expect(workspace.marks('hidden')).toHaveText(['Quintilla']);
  await expect(workspace.status).toHaveText('Saved');
  const { text } = await exported(admin, project.id);
  expect([text('a/a.txt'), text('b/b.txt')]).toEqual([expected.join('\n\n'), 'So Name#3 left.']);
});
