import fs from 'node:fs';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { sharedData } from '@/testing/shared-data';
import { expect, inspect, test } from './fixtures';
import { brightest, soundComparer } from './media';
import { button, exportAll, upload, WorkspacePage } from './screens';

test.skip(lacks(PUBLIC_DATA));
// The people in these recordings appear in no screenshot.
test.use({ screenshot: 'off' });

async function leave({ page, status }: WorkspacePage) {
  await expect(status).toHaveText('Saved');
  await page.getByRole('navigation').getByRole('link').last().click();
  return exportAll(page);
}

test('a TextGrid with its sound', async ({ team, browserFor }, testInfo) => {
  const [grid, wav] = ['TextGrid', 'wav'].map((ending) =>
    sharedData(`media/audio/bobby.${ending}`),
  );
  const { id } = await team.admin.upload(team.project.id, grid, wav);
  const workspace = await WorkspacePage.open(await browserFor(team.admin), id);
  await workspace.decide('BOBBY', 'h');
  await expect(workspace.waveform.locator('[part~="derived"]')).toHaveCount(1);
  await workspace.select('RIPPED');
  await workspace.page.keyboard.press('p');
  await expect.poll(() => workspace.playhead()).toBe(0.65);
  await inspect(workspace.page, 'textgrid');

  const { files, text } = await leave(workspace);
  expect(text('Name#1/Name#1.TextGrid')).toBe(
    fs.readFileSync(grid, 'utf8').replaceAll('BOBBY', 'Name#1'),
  );
  const hummed = testInfo.outputPath('hummed.wav');
  fs.writeFileSync(hummed, files['Name#1/Name#1.wav']);
  const compare = soundComparer(wav, hummed);
  expect(Math.abs(compare(0.07, 0.41).likeness)).toBeLessThan(0.4);
  expect(Math.abs(compare(0.07, 0.41).decibels)).toBeLessThan(1.5);
  expect(compare(0.5, 1.1).likeness).toBeCloseTo(1, 5);
});

test('a Komi ELAN file with its analysis tiers', async ({ team, browserFor }) => {
  const project = await team.admin.call('POST', '/projects', { name: 'Komi', language: 'kpv' });
  const { id } = await team.admin.upload(
    project.id,
    sharedData('formats/eaf/komi_izva_analysed.eaf'),
  );
  const workspace = await WorkspacePage.open(await browserFor(team.admin), id);
  await workspace.decide('Пожнясяньыс', '2');
  await workspace.select('Пожнясяньыс');
  await expect(workspace.marks('implied')).toContainText(['Pozhnya', 'Пожни']);
  await inspect(workspace.page, 'komi');
  const { files, text } = await leave(workspace);
  const transcript = text(Object.keys(files)[0]);
  expect(transcript).toContain('six kilometers from Place#1');
  expect(transcript).not.toMatch(/Пожнясяньыс/i);
});

test('a Spanish judgment, in a project that is started as Spanish', async ({
  team,
  browserFor,
}) => {
  const [first] = fs.readFileSync(sharedData('ner/es-echr/dev.jsonl'), 'utf8').split('\n');
  const judgment = JSON.parse(first).text.split('\n').slice(0, 13).join('\n');
  const page = await browserFor(team.admin);
  await page.goto('/');
  await button(page, 'New project').click();
  await page.getByLabel('Name').fill('Sentencias');
  await page.getByLabel('Language').selectOption('Spanish');
  await button(page, 'Create project').click();
  await upload(page, {
    name: 'sentencia.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(judgment),
  });
  await page.getByRole('link', { name: 'sentencia.txt' }).click();

  const workspace = new WorkspacePage(page);
  await workspace.ready();
  // The dates in words are found only by the Spanish patterns.
  await expect(workspace.marks('proposed')).toContainText([/28 de junio de 2006/, /Malmö/]);
  await workspace.decide('Malmö', 'h');
  await inspect(page, 'spanish');
  const { files, text } = await leave(workspace);
  expect(text(Object.keys(files)[0])).toBe(judgment.replaceAll('Malmö', 'Place#1'));
});

test('a signing clip without a transcript', async ({ team, browserFor }, testInfo) => {
  const clip = sharedData('media/video/sign_pose.mp4');
  const { id } = await team.admin.upload(team.project.id, clip);
  const workspace = await WorkspacePage.open(await browserFor(team.admin), id);
  await expect(workspace.waveform.locator('canvas').first()).toBeVisible();
  await workspace.drag(workspace.picture, [0.3, 0.05], [0.7, 0.5]);
  await workspace.page.getByLabel('End', { exact: true }).fill('1');
  await workspace.page.keyboard.press('Enter');

  const rendered = testInfo.outputPath('masked.mp4');
  fs.writeFileSync(rendered, (await leave(workspace)).files['sign_pose/sign_pose.mp4']);
  const face = [
    [0.33, 0.08],
    [0.67, 0.47],
  ];
  for (const time of [0, 0.9]) expect(brightest(rendered, time, ...face)).toBeLessThan(12);
  expect(brightest(rendered, 1.3, ...face)).toBeGreaterThan(100);
});
