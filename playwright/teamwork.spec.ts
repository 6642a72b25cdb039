import fs from 'node:fs';
import { DEMO, expect, inspect, test } from './fixtures';
import { brightest, soundComparer } from './media';
import { button, exportAll, upload, WorkspacePage } from './screens';

test('colleagues see each other, talk in threads, correct and withhold', async ({
  team,
  browserFor,
}, testInfo) => {
  const { admin, project } = team;
  const { id } = await admin.upload(project.id, ...DEMO);
  const colleague = await admin.invite(project.id, 'Second Tester', ['annotator']);
  const first = await WorkspacePage.open(await browserFor(admin), id);
  const second = await WorkspacePage.open(await browserFor(colleague), id);
  const { page } = first;
  await first.aligned();
  await expect(second.waveform.locator('canvas').first()).toBeVisible();

  await test.step('a selection, a playhead and a comment reach the other', async () => {
    await second.decide('Leeds', '2');
    await second.decide('oven', 'c');
    await second.page.getByRole('textbox', { name: 'Comment' }).fill('Is the <b>oven</b> famous?');
    await second.page.keyboard.press('Enter');
    await expect(page.locator('[data-by="Second Tester"]')).toHaveText('oven');
    await expect(page.getByTestId('playhead')).toHaveCount(1);
    const thread = (person) => person.page.getByRole('group', { name: 'Thread on “oven”' });
    await thread(first).getByLabel('Reply').fill('No.');
    await page.keyboard.press('Enter');
    await expect(thread(second)).toContainText(
      'Second Tester: Is the <b>oven</b> famous?First Tester: No.',
    );
    await inspect(page, 'teamwork');
    await button(thread(second), 'Resolve').click();
    await expect(thread(first)).toHaveCount(0);
  });

  await test.step('a click plays a mention, and a loop goes round', async () => {
    await first.select('Leeds');
    const start = await first.playhead();
    const played = async () => (await first.playhead()) - start;
    await first.marks('hidden').click();
    await expect.poll(played).toBeGreaterThan(0.15);
    await expect(button(page, 'Pause')).toBeHidden();
    const middle = (await played()) / 2;
    await page.getByLabel('Speed').selectOption('0.5');
    await button(page, 'Loop the selection').click();
    for (let round = 0; round < 2; round++) {
      await expect.poll(played, { intervals: [50] }).toBeLessThan(middle);
      await expect.poll(played, { intervals: [50] }).toBeGreaterThan(middle);
    }
    await button(page, 'Loop the selection').click();
  });

  await test.step('a correction is searched for names, and a passage is withheld', async () => {
    await first.decide('anybody', 'e');
    await page.keyboard.type('John Smith');
    await page.keyboard.press('Enter');
    await second.marks('proposed').filter({ hasText: 'John Smith' }).click();
    await second.page.keyboard.press('1');
    await expect(first.marks('hidden')).toContainText(['John Smith']);
    await first.decide('take over when you stop', 'w');
    await button(page, 'Preview').click();
    await expect(page.getByText('Withheld', { exact: true })).toBeVisible();
    await inspect(page, 'withheld');
  });

  const withheldAt = (await first.playhead()) + 0.1;
  await expect(first.status).toHaveText('Saved');
  await page.getByRole('link', { name: 'Field work' }).click();
  const { files, text } = await exportAll(page);
  expect(text('interview/interview.eaf')).toContain('Did you know Name#1 there?');
  expect(text('interview/interview.eaf')).toContain('Who will [withheld]?');
  const rendered = testInfo.outputPath('withheld.mp4');
  fs.writeFileSync(rendered, files['interview/interview.mp4']);
  expect(brightest(rendered, withheldAt, [0, 0], [1, 1])).toBeLessThan(12);
  expect(soundComparer(DEMO[1], rendered)(withheldAt, withheldAt + 0.8).decibels).toBeLessThan(-50);
});

test('an independent document is worked through with the keyboard alone', async ({
  team,
  browserFor,
}) => {
  const { admin, project } = team;
  const page = await browserFor(admin);
  const { keyboard } = page;
  await page.goto(`/project/?id=${project.id}`);
  const text = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  const video = { name: 'two_cam1.mp4', mimeType: 'video/mp4', buffer: fs.readFileSync(DEMO[1]) };
  await upload(page, [
    text('one.txt', 'write to a@example.org or b@example.org\n\nabout the old mill'),
    video,
    text('two.txt', 'the mill burnt'),
  ]);
  await expect(page.getByRole('listitem').filter({ hasText: 'two.txt' })).toContainText(
    'two_cam1.mp4',
  );
  await page.getByLabel('How people work on one.txt').selectOption('independent');
  await expect(page.getByText('· independent')).toBeVisible();
  await inspect(page, 'documents');

  const [{ id }] = (await admin.call('GET', `/projects/${project.id}/documents`)).items;
  const colleague = await WorkspacePage.open(
    await browserFor(await admin.invite(project.id, 'Second Tester', ['annotator'])),
    id,
  );
  await colleague.decide('about', 'h');
  await expect(colleague.status).toHaveText('Saved');

  async function activate(target) {
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses).toBeLessThan(60);
      await keyboard.press('Tab');
    }
    await keyboard.press((await target.getAttribute('type')) === 'checkbox' ? 'Space' : 'Enter');
  }
  await activate(page.getByRole('link', { name: 'one.txt' }));
  const workspace = await new WorkspacePage(page).ready();
  await expect(page.getByText('Independent work')).toBeVisible();
  await expect(workspace.marks('hidden')).toHaveCount(0);

  await keyboard.press('b');
  await keyboard.type('@');
  await activate(page.getByLabel('All 2'));
  await inspect(page, 'concordance');
  await activate(button(page, 'Hide 2 lines'));
  await keyboard.press('Escape');
  for (const key of [
    'ArrowDown',
    'ArrowDown',
    'Control+ArrowRight',
    'Control+ArrowRight',
    'Shift+ArrowRight',
    'Control+k',
  ])
    await keyboard.press(key);
  await keyboard.type('hide place');
  await inspect(page, 'palette');
  await keyboard.press('Enter');
  await expect(workspace.marks('hidden')).toHaveText([
    'a@example.org',
    'b@example.org',
    'old mill',
  ]);

  await expect(page.getByText('100% read')).toBeVisible();
  await activate(button(page, 'Finish…'));
  await activate(button(page, 'Mark it finished'));
  await expect(workspace.marks('hidden')).toContainText(['about']);
  await expect(colleague.marks('hidden')).toHaveText(['about']);

  await keyboard.press('/');
  await keyboard.type('MILL');
  await expect(page.getByRole('listbox').getByRole('option')).toContainText([
    'This document',
    'two.txt',
  ]);
  await inspect(page, 'search');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'two.txt' })).toBeVisible();
  await expect(workspace.selection.getByRole('heading')).toHaveText('mill');
});
