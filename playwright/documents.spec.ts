import fs from 'node:fs';
import { packagePath } from '@/lib/system/package-root';
import { expect, inspect, test } from './fixtures';
import { brightest } from './media';
import { button, exportAll, upload, WorkspacePage } from './screens';

const file = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

test('one click adds the demo, in which regions and masks can be adjusted', async ({
  team,
  browserFor,
}, testInfo) => {
  const page = await browserFor(team.admin);
  await page.goto('/');
  await button(page, 'Add the demo project').click();
  await page.getByRole('link', { name: 'interview.eaf' }).click();
  const workspace = await new WorkspacePage(page).ready();
  await expect(page.getByText('This interview is fiction')).toBeVisible();
  await expect(workspace.waveform.locator('canvas').first()).toBeVisible();

  await test.step('a region drawn for a mention stands in for its own time', async () => {
    await workspace.decide('Thomas Holloway', 'h');
    await workspace.select('Thomas Holloway');
    const derived = workspace.waveform.locator('[part~="derived"]');
    await expect(derived).toHaveCount(1);
    await page.keyboard.press('r');
    await expect(workspace.selection).toContainText('It stands for “Thomas Holloway”');
    await expect(derived).toHaveCount(0);

    const end = page.getByLabel('End', { exact: true });
    const before = await end.inputValue();
    await workspace.drag(
      workspace.waveform.locator('[part~="region-handle-right"]'),
      [0.5, 0.4],
      [4, 0.4],
    );
    await expect(end).not.toHaveValue(before);
    await page.keyboard.press('Control+z');
    await page.keyboard.press('Control+z');
    await expect(derived).toHaveCount(1);
  });

  await test.step('a mask that is moved later glides there', async () => {
    await button(page, '0:04').click();
    await workspace.drag(workspace.picture, [0.05, 0.1], [0.25, 0.3]);
    await page.keyboard.press('l');
    await page.keyboard.press(']');
    await workspace.drag(workspace.picture, [0.15, 0.2], [0.75, 0.2]);
    await expect(page.getByRole('group', { name: 'Keyframes' })).toContainText('2 keyframes');
    const end = await workspace.playhead();
    await button(page, 'Zoom in').click();
    await inspect(page, 'keyframes');
    await expect(workspace.status).toHaveText('Saved');

    await page.getByRole('link', { name: /^Demo/ }).click();
    const rendered = testInfo.outputPath('demo.mp4');
    fs.writeFileSync(rendered, (await exportAll(page)).files['interview/interview.mp4']);
    expect(brightest(rendered, end - 1.5, [0.38, 0.12], [0.52, 0.28])).toBeLessThan(12);
    expect(brightest(rendered, end - 1.5, [0.08, 0.12], [0.22, 0.28])).toBeGreaterThan(100);
  });
});

test('a file that cannot be read is named, and nothing is imported', async ({
  team,
  browserFor,
}) => {
  const page = await browserFor(team.admin);
  await page.goto(`/project/?id=${team.project.id}`);
  await upload(page, [file('talk.txt', 'Hello'), file('talk.wav', 'This is no sound.')]);
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('talk.wav: ');
  await inspect(page, 'upload-refused');
  await expect(page.getByText('No documents yet')).toBeVisible();
  await button(page, 'Leave out talk.wav').click();
  await button(page, 'Upload').click();
  await expect(page.getByRole('link', { name: 'talk.txt' })).toBeVisible();
});

test('text stays text, and a mention without a time asks for its region', async ({
  team,
  browserFor,
}) => {
  const text = 'Hi 😀 <img src=x onerror=alert(1)> dear Zoe\u0308 & co';
  const { id } = await team.admin.upload(
    team.project.id,
    ['<i>.txt', text],
    packagePath('demo/interview.mp4'),
  );
  const page = await browserFor(team.admin);
  const workspace = await WorkspacePage.open(page, id);
  await expect(page.locator('[data-segment]').first()).toHaveText(text.normalize());
  await expect(workspace.waveform.locator('canvas').first()).toBeVisible();
  await workspace.decide('Zoë', 'h');
  await button(page, '1 mention to place').click();
  await expect(workspace.selection).toContainText('can still be heard');
  await workspace.drag(workspace.waveform, [0.3, 0.4], [0.35, 0.4]);
  await expect(page.getByText('mention to place')).toHaveCount(0);
  await page.getByLabel('Replacement for Zoë').fill('<her friend>');
  await page.keyboard.press('Enter');
  await expect(workspace.status).toHaveText('Saved');

  await page.getByRole('link', { name: 'Field work' }).click();
  expect((await exportAll(page)).text('_i_/_i_.txt')).toBe(
    text.replace('Zoe\u0308', '<her friend>'),
  );
});

test('a reviewer finds no way to an original', async ({ team, browserFor }) => {
  const { admin, project } = team;
  const { id } = await admin.upload(project.id, ['anna.txt', 'Anna Roe']);
  const page = await browserFor(await admin.invite(project.id, 'Third Tester', ['reviewer']));
  await page.goto(`/project/?id=${project.id}`);
  await expect(page.getByText('Reviewers never see the original files')).toBeVisible();
  await page.goto(`/document/?id=${id}`);
  await expect(page.getByText('This needs the role of')).toBeVisible();
  await expect(page.locator('body')).not.toContainText(/anna/i);
});
