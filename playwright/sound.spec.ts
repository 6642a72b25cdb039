import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { toolPath } from '@/lib/system/ffmpeg';
import { execFileSync } from 'node:child_process';
import { expect, inspect, NO_MODEL, test } from './fixtures';
import { soundComparer } from './media';
import { button, exportAll, WorkspacePage } from './screens';

const CUES = `WEBVTT

00:00.500 --> 00:07.500
Well I told her so, Marianne, and off we went
`;
/** A buzz at 150 Hz in three stretches. The name is the second. */
const VOICE =
  'aevalsrc=(mod(t*150\\,1)-0.5)*(between(t\\,0.5\\,2.9)+between(t\\,4\\,4.8)+between(t\\,5.4\\,7.5))*0.6:s=44100:d=8';

function recording(folder: string, name: string) {
  const file = path.join(folder, name);
  execFileSync(toolPath('ffmpeg'), ['-v', 'error', '-f', 'lavfi', '-i', VOICE, file]);
  return file;
}

/** Notes what the page hands to the speakers, and which side it turns up. */
const overhear = (page: Page) =>
  page.addInitScript(() => {
    Object.assign(window, { clips: [], gains: [] });
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...args) {
      window.clips.push(this.buffer);
      return start.apply(this, args);
    };
    const { setTargetAtTime } = AudioParam.prototype;
    AudioParam.prototype.setTargetAtTime = function (...args) {
      window.gains.push(args[0]);
      return setTargetAtTime.apply(this, args);
    };
  });

/** For the last two clips: when the original first sounds, and the first and last time they differ. */
const lastClips = (page: Page) =>
  page.evaluate(() => {
    const [original, released] = window.clips.slice(-2).map((clip) => clip.getChannelData(0));
    const rate = window.clips.at(-1).sampleRate;
    const differs = (sample, at) => sample !== released[at];
    return {
      onset: original.findIndex((sample) => Math.abs(sample) > 0.1) / rate,
      from: original.findIndex(differs) / rate,
      to: original.findLastIndex(differs) / rate,
    };
  });

test.use(NO_MODEL);

test('a suggested region is heard, dragged, confirmed and exported as chosen', async ({
  team,
  browserFor,
}, info) => {
  const { admin, project } = team;
  fs.mkdirSync(info.outputDir, { recursive: true });
  const wav = recording(info.outputDir, 'talk.wav');
  const { id } = await admin.upload(
    project.id,
    ['talk.vtt', CUES],
    ['talk.wav', fs.readFileSync(wav)],
  );
  const page = await browserFor(admin);
  await overhear(page);
  const workspace = await WorkspacePage.open(page, id);
  await expect(workspace.waveform).toBeVisible();
  await workspace.decide('Marianne', 'h');
  await expect(button(page, '1 mention to narrow')).toBeVisible();

  await page.keyboard.press('Shift+R');
  await expect(workspace.selection).toContainText(/Hummed 0:00.46 – 0:07.54.*at 0:03.85 – 0:04.9/);
  await expect(page.getByTestId('pitch')).toHaveAttribute('d', /^M.*L/);
  await page.keyboard.press('a');
  await expect(page.getByRole('img', { name: 'Spectrogram: As released' })).toBeVisible();
  await page.waitForFunction(() => window.gains.length === 2);
  await page.keyboard.press('q');
  expect(await page.evaluate(() => [window.clips.length, window.gains])).toEqual([2, [0, 1, 1, 0]]);
  const heard = await lastClips(page);
  expect(heard.from).toBeCloseTo(0.85, 1);
  expect(heard.to).toBeCloseTo(1.65, 1);

  const handle = workspace.waveform.locator('[part~=suggested] [part~=region-handle-left]');
  await workspace.drag(handle, [0.5, 0.5], [-10, 0.5]);
  await expect(workspace.selection).toContainText(/at 0:03.[2-6]/);
  await page.keyboard.press('a');
  await inspect(page, 'narrowing');
  await page.keyboard.press('r');
  await expect(workspace.selection.getByRole('heading')).toHaveText('Audio region');
  await expect(button(page, '1 mention to narrow')).toBeHidden();
  await button(page, 'Silence').click();
  await expect(button(page, 'Silence')).toHaveAttribute('aria-pressed', 'true');
  await expect(workspace.status).toHaveText('Saved');

  await page.goto(`/project/?id=${project.id}`);
  const released = info.outputPath('released.wav');
  fs.writeFileSync(released, (await exportAll(page)).files['talk/talk.wav']);
  const compare = soundComparer(wav, released);
  expect(compare(4, 4.8).decibels).toBe(-Infinity);
  expect(compare(0.5, 2.9).likeness).toBeCloseTo(1, 5);
});

test('compressed recordings are heard on the same clock, with the scheme’s margin, offline too', async ({
  team,
  server,
  browserFor,
}, info) => {
  const { admin, project } = team;
  fs.mkdirSync(info.outputDir, { recursive: true });
  const page = await browserFor(admin);
  await overhear(page);
  await page.goto(`/project/scheme/?id=${project.id}`);
  await page.getByLabel('Heard in place of a name').selectOption('tone');
  await page.getByLabel('Margin in milliseconds').fill('200');
  await button(page, 'Save the scheme').click();
  await expect(button(page, 'Saved')).toBeVisible();

  const cues = 'WEBVTT\n\n00:04.000 --> 00:04.800\nMarianne\n';
  const ids = [];
  for (const name of ['a.mp3', 'b.m4a', 'c.flac', 'd.ogg']) {
    const sound = fs.readFileSync(recording(info.outputDir, name));
    ids.push((await admin.upload(project.id, [`${name[0]}.vtt`, cues], [name, sound])).id);
  }
  async function hear(id: string) {
    const workspace = await WorkspacePage.open(page, id);
    await expect(workspace.waveform).toBeVisible();
    await workspace.decide('Marianne', 'h');
    await workspace.select('Marianne');
    await expect(workspace.selection).toContainText('A tone 0:03.80 – 0:05.00');
    await page.keyboard.press('a');
    await page.waitForFunction(() => window.clips.length === 2);
    const { onset, from } = await lastClips(page);
    expect.soft(onset).toBeCloseTo(0.7, 2);
    expect.soft(from).toBeCloseTo(0.495, 2);
  }
  for (const id of ids.slice(0, -1)) await hear(id);
  await page.goto(`/project/?id=${project.id}`);
  await button(page, /Make d.vtt available offline/).click();
  await expect(button(page, /^Available offline/)).toBeVisible({ timeout: 60_000 });
  await server.kill();
  await hear(ids.at(-1));
});
