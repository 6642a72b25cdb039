import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { readSpeech } from '@/testing/read-speech';
import { demoWav, isSameIn, settled, wavOf } from '@/testing/recordings';
import { candidateOf, packageOf } from '@/testing/releases';
import { mentionOf } from '@/testing/server';
import { sharedData } from '@/testing/shared-data';
import { DEMO, expect, inspect, NO_MODEL, test } from './fixtures';
import { button, exportAll, upload, WorkspacePage } from './screens';

const PATIENCE = { timeout: 90_000 };

const fileOf = (name: string, content: string | Buffer) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});
const recording = (page: Page, name: string) =>
  page
    .getByRole('dialog')
    .getByRole('listitem')
    .filter({ has: page.getByText(name, { exact: true }) });

async function send(page: Page, opener: string, file: ReturnType<typeof fileOf>) {
  await button(page, opener).click();
  await page.getByLabel('Choose or drop').setInputFiles(file);
  await button(page, 'Upload').click();
}

test.use(NO_MODEL);

test('a wrong recording is noticed and replaced, and a second is placed by its sound', async ({
  team: { admin, project },
  browserFor,
}) => {
  test.skip(lacks(PUBLIC_DATA));
  const { words, name, text: transcript, wav } = readSpeech();
  const [near, far] = [wav(), wav('adelay=2000|2000,lowpass=3500,volume=0.5')];
  const page = await browserFor(admin);
  const list = page.getByRole('region', { name: 'Documents' });
  const documents = async () =>
    (await admin.call('GET', `/projects/${project.id}/documents`)).items;
  const offsetOf = (file: string) => recording(page, file).getByLabel('Offset in seconds');

  await test.step('a transcript that does not fit is shown as such', async () => {
    await page.goto(`/project/?id=${project.id}`);
    await upload(page, [
      fileOf('talk.txt', transcript),
      fileOf('wrong.wav', wavOf(sharedData('media/audio/acoustic_corpus.wav'))),
    ]);
    await expect(list.getByRole('progressbar', { name: /align.* wrong\.wav/i })).toBeVisible(
      PATIENCE,
    );
    await expect(list).toContainText('does not seem to belong to wrong.wav', PATIENCE);
    await inspect(page, 'recordings-misfit');
  });

  await test.step('a candidate has a finding for each name, and leads to the recording', async () => {
    const [document] = await documents();
    const { segments } = await admin.call('GET', `/documents/${document.id}/content`);
    const hidden = ['active', 'cooperation', 'responsible', 'understanding', 'people', 'president'];
    const route = `/documents/${document.id}/layers/mine/decisions`;
    const { items } = await admin.call('POST', route, {
      decisions: hidden.map((word) => mentionOf({ segments }, word)),
    });
    await page.goto(`/project/release/?id=${(await candidateOf(admin, project.id)).id}`);
    const untimed = page.getByRole('listitem').filter({ hasText: 'A hidden mention has no time' });
    await expect(untimed.getByRole('listitem')).toHaveCount(5);
    await button(untimed, 'Show all 6').click();
    await button(untimed.getByRole('listitem').filter({ hasText: 'active' }), 'Waive…').click();
    await page.getByLabel('Reason').fill('It is in the title.');
    await button(page, 'Waive').click();
    await expect(untimed).toContainText('5 open · 1 waived');
    await inspect(page, 'recordings-findings', { fullPage: true });
    for (const { id } of items) await admin.call('DELETE', `${route}/${id}`);
    await page.getByRole('link', { name: 'Open the recordings' }).click();
  });

  await test.step('a cut file is refused, and a whole one replaces it', async () => {
    await send(page, 'Replace wrong.wav', fileOf('near.wav', near.subarray(0, 99_999)));
    await expect(
      page.getByRole('alert').filter({ hasText: /near\.wav: .*cut short/ }),
    ).toBeVisible();
    await inspect(page, 'recordings-replace');
    await page.getByLabel('Choose or drop').setInputFiles(fileOf('near.wav', near));
    await button(page, 'Upload').click();
    await expect(recording(page, 'near.wav')).toContainText('aligned with the text', PATIENCE);
    await expect(recording(page, 'wrong.wav')).toHaveCount(0);
    await button(page, 'Close').click();
  });

  await test.step('a second microphone gets its offset, and a copy is removed', async () => {
    for (const file of [fileOf('far.wav', far), fileOf('copy.wav', near)]) {
      await send(page, 'Add a recording to talk.txt', file);
      await expect(page.getByRole('dialog')).toHaveCount(0);
    }
    await expect(list).toContainText('copy.wav is the same file as near.wav');
    await button(page, 'Recordings of talk.txt').click();
    await expect(recording(page, 'far.wav')).toContainText('the same sound in near.wav', PATIENCE);
    expect(Number(await offsetOf('far.wav').inputValue())).toBeCloseTo(2, 1);
    await offsetOf('far.wav').fill('+3');
    await page.keyboard.press('Enter');
    await expect(offsetOf('far.wav')).toHaveValue('3.000');
    await expect(page.getByRole('progressbar')).toHaveCount(0, PATIENCE);
    await inspect(page, 'recordings-dialog');
    await button(page, /^Use [12]\.\d+ s$/).click();
    await expect(recording(page, 'far.wav')).toContainText('It agrees with');
    await button(page, 'Remove copy.wav').click();
    await button(page, 'Remove for everyone').click();
    await expect(recording(page, 'copy.wav')).toHaveCount(0);
    await button(page, 'Close').click();
  });

  const [document] = await documents();
  await test.step('word times are in the offline copy', async () => {
    await button(page, 'Make talk.txt available offline').click();
    await expect(button(page, /^Available offline/)).toBeVisible(PATIENCE);
    const held = await page.evaluate(
      async (url) => (await caches.match(url))?.json(),
      `/api/v1/tracks/${document.tracks[0].id}/word-times`,
    );
    expect(held.words).toHaveLength(words.length);
  });

  await test.step('an export has one recording, hummed on the name, and its word tier', async () => {
    const workspace = await WorkspacePage.open(page, document.id);
    await workspace.select(name.text);
    await page.keyboard.press('h');
    await expect(workspace.marks('hidden')).toHaveCount(1);
    await expect(workspace.status).toHaveText('Saved');
    await page.goto(`/project/?id=${project.id}`);
    const { files, text } = await exportAll(page, async () => {
      await page.getByRole('checkbox', { name: 'near.wav' }).uncheck();
      await page.getByLabel('Word times').selectOption('Praat TextGrid');
      await inspect(page, 'recordings-export');
    });
    expect(
      Object.keys(files)
        .filter((each) => each.startsWith('talk/'))
        .sort(),
    ).toEqual(['talk/far.wav', 'talk/far.words.TextGrid', 'talk/talk.txt']);
    const isKept = (start, end) => isSameIn(files['talk/far.wav'], far, start + 2, end + 2);
    expect([isKept(0, name.start - 1), isKept(name.end + 1.5, 9)]).toEqual([true, true]);
    for (let time = name.start + 0.03; time < name.end - 0.04; time += 0.01)
      expect(isKept(time, time + 0.01)).toBe(false);
    expect(text('talk/far.words.TextGrid')).toContain('"responsible"');
    expect(text('talk/far.words.TextGrid')).not.toContain(name.text);
  });
});

test('a failed alignment is shown and tried again, and an audio file has an offset field', async ({
  team: { admin, project },
  server,
  browserFor,
}) => {
  const wav = demoWav();
  const document = await settled(admin, await admin.upload(project.id, DEMO[0], ['a.wav', wav]));
  const [{ id }] = document.tracks;
  const stored = path.join(server.dataFolder, 'documents', document.id, `${id}.original`);
  const page = await browserFor(admin);
  await page.goto(`/project/?id=${project.id}&recordings=${document.id}`);
  fs.writeFileSync(stored, 'no sound');
  await button(page, 'Align again').click();
  const failure = recording(page, 'a.wav').getByRole('alert');
  await expect(failure).toContainText('The text could not be aligned. a.wav: ', PATIENCE);
  await inspect(page, 'recordings-failed');
  fs.writeFileSync(stored, wav);
  await button(page, 'Try aligning again').click();
  await expect(button(page, 'Align again')).toBeEnabled(PATIENCE);
  await expect(failure).toHaveCount(0);

  await WorkspacePage.open(page, document.id);
  await page.getByLabel('Offset in seconds').fill('+3');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await settled(admin, document)).tracks[0].offset).toBe(3);
  await inspect(page, 'recordings-audio-offset');
});

test('a lone video has an offset field, and a candidate can leave its picture out', async ({
  team: { admin, project },
  browserFor,
}) => {
  const document = await settled(admin, await admin.upload(project.id, ...DEMO));
  const page = await browserFor(admin);
  await WorkspacePage.open(page, document.id);
  await page.getByLabel('Offset in seconds').fill('+3');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await settled(admin, document)).tracks[0].offset).toBe(3);
  await inspect(page, 'recordings-lone-video');

  await page.goto(`/project/releases/?id=${project.id}`);
  await button(page, 'New candidate…').click();
  for (const label of ['Title', 'Creators', 'Publisher']) await page.getByLabel(label).fill('Test');
  await page.getByLabel('Recordings', { exact: true }).selectOption('Sound only');
  await inspect(page, 'recordings-candidate');
  await button(page, 'Freeze and check').click();
  await expect(page.getByRole('region', { name: 'Leak check' })).toBeVisible(PATIENCE);
  await expect(page.getByRole('main')).toContainText('sound only');
  const files = await packageOf(admin, { id: new URL(page.url()).searchParams.get('id') });
  expect(
    Object.keys(files).flatMap((name) => /documents\/.*(\.\w+)$/.exec(name)?.[1] ?? []),
  ).toEqual(['.eaf', '.flac']);
});
