import fs from 'node:fs';
import { DEMO, expect, inspect, test } from './fixtures';
import { brightest, soundComparer } from './media';
import { button, exportAll, fillAccount, upload, WorkspacePage } from './screens';

const [TRANSCRIPT, VIDEO] = DEMO;
const HIDDEN =
  /Margaret|Ashdown|Whitby|Thomas|Holloway|Clara|Glasgow|1998|900461|example\.org|bakery/i;

test('two people annotate a recording and export it, pseudonymised', async ({
  browserFor,
}, testInfo) => {
  const [firstPage, secondPage] = [await browserFor(), await browserFor()];
  const [first, second] = [new WorkspacePage(firstPage), new WorkspacePage(secondPage)];

  await test.step('the first person sets up, starts a project and invites a colleague', async () => {
    await firstPage.goto('/');
    await fillAccount(firstPage, 'First Tester');
    await inspect(firstPage, 'setup');
    await button(firstPage, 'Create the admin account').click();
    await expect(firstPage.getByText('No projects yet')).toBeVisible();
    await inspect(firstPage, 'projects');
    await button(firstPage, 'New project').click();
    await firstPage.getByLabel('Name').fill('Life by the sea');
    await button(firstPage, 'Create project').click();
    await button(firstPage, 'Invite…').click();
    await inspect(firstPage, 'invite');
    await button(firstPage, 'Create a link').click();
    await secondPage.goto(await firstPage.getByLabel('Invitation link').inputValue());
    await firstPage.keyboard.press('Escape');
    await fillAccount(secondPage, 'Second Tester');
    await inspect(secondPage, 'join');
    await button(secondPage, 'Create account and join').click();
    await expect(secondPage.getByRole('heading', { name: 'Life by the sea' })).toBeVisible();
  });

  await test.step('they upload a transcript with its video, and both open it', async () => {
    await upload(firstPage, [TRANSCRIPT, VIDEO]);
    await firstPage.getByRole('link', { name: 'interview.eaf' }).click();
    await first.ready();
    await secondPage.goto(firstPage.url());
    await second.ready();
    await expect(first.present).toHaveCount(2);
    await first.aligned();
  });

  const video = firstPage.locator('.video-js video');
  await test.step('transcript, waveform and video share one playhead', async () => {
    await expect(first.waveform.locator('canvas').first()).toBeVisible();
    await expect.poll(() => video.evaluate((element) => element.readyState)).toBeGreaterThan(1);
    const duration = await video.evaluate((element) => element.duration);
    const { width } = await first.waveform.boundingBox();
    await first.waveform.click({ position: { x: width / 2, y: 40 } });
    await expect.poll(() => first.playhead()).toBeCloseTo(duration / 2, 0);
    expect(await video.evaluate((element) => element.currentTime)).toBeCloseTo(
      await first.playhead(),
      1,
    );

    await first.select('bakery');
    const current = firstPage.locator('[aria-current]:has([data-segment])');
    await expect(current).toContainText('small bakery');
    const cursor = await first.waveform.locator('[part="cursor"]').boundingBox();
    const { x } = await first.waveform.boundingBox();
    expect(((cursor.x - x) / width) * duration).toBeCloseTo(await first.playhead(), 0);
    await firstPage.keyboard.press('Space');
    await expect(current).toContainText('lived by the sea');
    await firstPage.keyboard.press('Space');
    expect(await video.evaluate((element) => element.paused)).toBe(true);
  });

  await test.step('the worker proposes, each decides, and the other sees it live', async () => {
    await expect(first.marks('proposed')).toContainText([
      'Margaret Ashdown',
      'Whitby',
      '14 March 1998',
      '07700 900461',
      'margaret@example.org',
    ]);
    await first.marks('proposed').filter({ hasText: 'Margaret Ashdown' }).click();
    await firstPage.keyboard.press('h');
    await expect(second.marks('hidden')).toHaveText(['Margaret Ashdown']);
    await first.decide('Whitby', '2');
    await first.decide('Leeds', 'k');
    await first.decide('Thomas Holloway', 'h');
    await second.decide('bakery', '8');
    await second.decide('Whitby', 'k');
    await second.decide('Margaret Ashdown', 'h');
    await expect(first.marks('hidden')).toContainText(['bakery']);
    await expect(first.marks('disputed')).toHaveText(['Whitby']);
    await expect(second.marks('kept')).toHaveText(['Leeds']);
  });

  let maskTime;
  await test.step('one draws a mask, and the other marks an audio region', async () => {
    await first.select('Margaret Ashdown');
    // Its utterance starts at 6.64 s.
    await expect.poll(() => first.playhead()).toBeCloseTo(7.25, 0);
    maskTime = (await first.playhead()) + 0.1;
    expect(await video.boundingBox()).toEqual(await first.picture.boundingBox());
    await first.drag(first.picture, [0.5, 0.72], [0.98, 0.97]);
    await expect(first.selection.getByRole('heading')).toHaveText('Mask');
    await expect(
      secondPage.getByRole('group', { name: 'Masks on the timeline' }).getByRole('button'),
    ).toHaveCount(1);

    await secondPage.keyboard.press('Escape');
    await second.drag(second.waveform, [0.015, 0.4], [0.04, 0.4]);
    await expect(second.selection.getByRole('heading')).toHaveText('Audio region');
    await expect(first.waveform.locator('[part~="colleague"]')).toHaveCount(1);
    await firstPage.keyboard.press('l');
    await inspect(firstPage, 'workspace-mask');
    await first.select('Whitby');
    await inspect(firstPage, 'workspace');
  });

  await test.step('one goes offline, goes on working, and comes back', async () => {
    await secondPage.context().setOffline(true);
    await expect(second.status).toHaveText('Offline · Saved');
    await second.decide('Clara', 'h');
    await second.decide('Glasgow', '2');
    await first.decide('Glasgow', 'k');
    await expect(second.status).toHaveText(/^Offline · Saved on this device \(\d\)$/);
    await inspect(secondPage, 'workspace-offline');
    await expect(first.marks('hidden').filter({ hasText: 'Clara' })).toHaveCount(0);

    await secondPage.context().setOffline(false);
    await expect(second.status).toHaveText('Saved');
    for (const person of [first, second]) {
      await expect(person.present).toHaveCount(2, { timeout: 10_000 });
      await expect(person.marks('hidden')).toContainText(['Clara']);
      await expect(person.marks('disputed')).toHaveText(['Whitby', 'Glasgow']);
    }
  });

  await test.step('the rest is decided with one key each', async () => {
    await firstPage.keyboard.press('n');
    while (!(await first.progress.innerText()).startsWith('0 undecided')) {
      const words = await first.selection.getByRole('heading').innerText();
      await firstPage.keyboard.press(HIDDEN.test(words) ? 'h' : 'k');
    }
    await expect(first.status).toHaveText('Saved');
    await firstPage.keyboard.press('?');
    await inspect(firstPage, 'shortcuts');
    await firstPage.keyboard.press('Escape');
  });

  await test.step('the export holds what was decided', async () => {
    await firstPage.getByRole('link', { name: 'Life by the sea' }).click();
    const { files, text } = await exportAll(firstPage);
    await inspect(firstPage, 'project');
    expect(Object.keys(files)).toEqual([
      'interview/interview.eaf',
      'interview/interview.mp4',
      'agreement.html',
      'agreement.csv',
      'agreement.json',
      'changes.csv',
    ]);

    const transcript = text('interview/interview.eaf');
    expect(transcript).not.toMatch(HIDDEN);
    expect(transcript).toContain('My name is Name#1, and I run a small Occupation#1 in Place#1.');
    expect(transcript).toContain('by the sea, Name#1?');
    expect(transcript).toContain('Name#2 still comes in');
    expect(transcript).toMatch(/Thank you, (Mrs )?Name#1/);
    expect(transcript).toContain('I grew up in Leeds');
    expect(text('agreement.html')).toContain('Have two people finish the same document');

    const rendered = testInfo.outputPath('interview.mp4');
    fs.writeFileSync(rendered, files['interview/interview.mp4']);
    const masked = [
      [0.52, 0.75],
      [0.96, 0.95],
    ];
    expect(brightest(VIDEO, maskTime, ...masked)).toBeGreaterThan(150);
    expect(brightest(rendered, maskTime, ...masked)).toBeLessThan(12);
    expect(brightest(rendered, 1, ...masked)).toBeGreaterThan(100);

    const compare = soundComparer(VIDEO, rendered);
    // Where “Margaret Ashdown” is spoken, and the region that was marked by hand.
    for (const hummed of [compare(7.25, 8.15), compare(1, 1.8)]) {
      expect(Math.abs(hummed.likeness)).toBeLessThan(0.4);
      expect(Math.abs(hummed.decibels)).toBeLessThan(2);
    }
    expect(compare(2.6, 3.6).likeness).toBeGreaterThan(0.95);
  });
});
