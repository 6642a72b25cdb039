import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import type { Range } from '@/lib/model/range';
import { ALIGNED_MARGIN_SECONDS } from '@/lib/model/sound';
import { toolPath } from '@/lib/system/ffmpeg';
import { counted } from '@/lib/text/plural';
import { recordingOf, UNSPOKEN } from '@/testing/aligned';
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
  fs.mkdirSync(folder, { recursive: true });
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

const at = (start: number, end: number) => ({
  start: expect.closeTo(start, 2),
  end: expect.closeTo(end, 2),
});

test.use(NO_MODEL);

test('a narrower region is heard, dragged, confirmed and exported as chosen', async ({
  team,
  browserFor,
}, info) => {
  const { admin, project } = team;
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
  await expect(workspace.selection).toContainText('Hummed 0:00.46 – 0:07.54: all of its utterance');
  await page.keyboard.press('Space');
  for (const [seconds, key] of [
    [3.85, '['],
    [4.95, ']'],
  ] as const) {
    await workspace.seek(seconds, 8);
    await page.keyboard.press(key);
  }
  await expect(workspace.selection).toContainText(/spoken at 0:03.8\d – 0:04.9\d/);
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

test('a drawn region is as long as the drag, and stays on its sound when the offset changes', async ({
  team,
  browserFor,
}, info) => {
  const { admin, project } = team;
  const wav = recording(info.outputDir, 'talk.wav');
  const { id, tracks } = await admin.upload(
    project.id,
    ['talk.txt', 'Well I told her so, Marianne, and off we went'],
    ['talk.wav', fs.readFileSync(wav)],
  );
  const page = await browserFor(admin);
  const workspace = await WorkspacePage.open(page, id);
  await expect(page.getByText('does not seem to belong to talk.wav')).toBeVisible();
  await workspace.decide('Marianne', 'h');
  await expect(workspace.selection).toContainText('can still be heard');

  await page.keyboard.press('r');
  await expect(page.getByText('No time is known for this mention')).toBeVisible();
  const drawn = workspace.waveform.locator('[part~="own"]');
  await expect(drawn).toHaveCount(0);

  await workspace.drag(workspace.waveform, [4.8 / 8, 0.4], [4 / 8, 0.4]);
  await expect(workspace.status).toHaveText('Saved');
  const saved = async () => {
    const { items } = await admin.call('GET', `/documents/${id}/layers/mine/decisions`);
    return items.find(({ kind }: { kind: string }) => kind === 'region') as Range | undefined;
  };
  await expect.poll(saved).toMatchObject(at(4, 4.8));

  // The waveform is made anew under a close-up of the region.
  await page.keyboard.press('s');
  await admin.call('PATCH', `/tracks/${tracks[0].id}`, { offset: 1.5 });
  await expect(button(page, /^Region 0:02.[45]\d – 0:03.[23]\d$/)).toBeVisible();
  expect(await saved()).toMatchObject(at(2.5, 3.3));
  const secondsInto = async (element: Locator) => {
    const [part, whole] = [await element.boundingBox(), await workspace.waveform.boundingBox()];
    return part && (8 * (part.x - whole!.x)) / whole!.width;
  };
  await expect.poll(() => secondsInto(drawn)).toBeCloseTo(4, 1);
  expect(await secondsInto(workspace.waveform.getByText('0:05'))).toBeCloseTo(6.5, 1);

  await workspace.marks('hidden').click();
  await expect.poll(() => workspace.playhead()).toBeCloseTo(3.3, 1);
  await page.keyboard.press('k');
  await expect(drawn).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(drawn).toHaveCount(1);
  await expect(workspace.status).toHaveText('Saved');

  await page.goto(`/project/?id=${project.id}`);
  const released = info.outputPath('released.wav');
  fs.writeFileSync(released, (await exportAll(page)).files['talk/talk.wav']);
  const compare = soundComparer(wav, released);
  expect(Math.abs(compare(4.02, 4.78).likeness)).toBeLessThan(0.9);
  expect(compare(5.4, 7.5).likeness).toBeCloseTo(1, 5);
});

test('the queue plays each unsure mention, to be moved, confirmed or called unspoken', async ({
  team: { admin, project },
  browserFor,
}, info) => {
  const { id } = await admin.upload(
    project.id,
    ['talk.txt', 'Zora\n\nWell Ines and Marianne told Tom'],
    ['talk.wav', fs.readFileSync(recording(info.outputDir, 'talk.wav'))],
  );
  // Which words the aligner is unsure of is not this test's concern, so the page gets made-up times.
  const unsure = { sure: false, within: { start: 1.5, end: 5.8 } };
  const { alignment } = recordingOf(await admin.call('GET', `/documents/${id}/content`), {
    words: { Zora: { ...UNSPOKEN, within: { start: 0, end: 1 } }, Ines: unsure, Marianne: unsure },
  });
  const page = await browserFor(admin);
  await overhear(page);
  await page.route('**/word-times', (route) => route.fulfill({ json: alignment }));
  const workspace = await WorkspacePage.open(page, id);
  const { keyboard } = page;
  const heading = workspace.selection.getByRole('heading');
  const margin = ALIGNED_MARGIN_SECONDS;
  const playsUntil = (seconds: number) =>
    expect.poll(() => workspace.playhead()).toBeCloseTo(seconds, 1);
  for (const [at, name] of ['Zora', 'Ines', 'Marianne'].entries()) {
    await workspace.decide(name, 'h');
    // The worker's answer lengthens the name's tag, which would move the next word under the mouse.
    await expect(button(page, `${counted(at + 1, 'mention')} to place`)).toBeVisible();
  }
  await workspace.decide('Tom', 'h');
  await expect(button(page, '3 mentions to place')).toBeVisible();

  await keyboard.press('Shift+R');
  await expect(workspace.selection).toContainText('did not find this in the recording');
  await keyboard.press('x');
  await expect(heading).toHaveText('Ines');
  await playsUntil(2.5 + margin);
  await keyboard.press('r');
  await expect(heading).toHaveText('Marianne');
  await playsUntil(4.5 + margin);
  for (const key of '>>><') await keyboard.press(key);
  await playsUntil(4.7 + margin);
  await inspect(page, 'moving');
  await keyboard.press('r');
  await expect(page.getByText('to place')).toHaveCount(0);

  await expect(workspace.status).toHaveText('Saved');
  const { items } = await admin.call('GET', `/documents/${id}/layers/mine/decisions`);
  expect(items.filter(({ kind }: { kind: string }) => kind === 'region')).toMatchObject([
    { verdict: 'keep', unspoken: true },
    { verdict: 'hide', ...at(2 - margin, 2.5 + margin) },
    { verdict: 'hide', ...at(4.2 - margin, 4.7 + margin) },
  ]);

  await test.step('P and Q play a mention where it was placed, and a sure one is not given up', async () => {
    await workspace.select('Tom');
    await keyboard.press('x');
    await keyboard.press('p');
    await playsUntil(6.5);
    await workspace.select('Marianne');
    await keyboard.press('p');
    await playsUntil(4.7 + margin);
    await keyboard.press('q');
    await page.waitForFunction(() => window.clips.length > 0);
    // The clip starts 0.7 s before the placement, and the sound at 4 s.
    expect((await lastClips(page)).onset).toBeCloseTo(4 - (4.2 - margin - 0.7), 1);
  });

  await test.step('"not spoken" can be taken back', async () => {
    await workspace.select('Zora');
    await button(page, 'It may be spoken after all').click();
    await expect(button(page, '1 mention to place')).toBeVisible();
  });
});
