import fs from 'node:fs';
import { packagePath } from '@/lib/system/package-root';
import { eaf } from '@/testing/formats/samples';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { sharedData } from '@/testing/shared-data';
import { expect, inspect, NO_MODEL, test } from './fixtures';
import { brightest, convert } from './media';
import { button, exportAll, WorkspacePage } from './screens';

// The people in the public recordings appear in no screenshot.
test.use({ screenshot: 'off' });
test.use(NO_MODEL);

const BLACK = 12;
const WHOLE = [
  [0, 0],
  [1, 1],
];

/** Where the selected mask lies in its picture, as two corners. */
async function cornersOf(picture) {
  const outer = await picture.boundingBox();
  // Tracking replaces the mask, which can happen between finding it and measuring it.
  let box;
  await expect
    .poll(async () => (box = await picture.getByRole('button', { pressed: true }).boundingBox()))
    .not.toBeNull();
  const { x, y, width, height } = box;
  const corner = (across, down) => [
    (across - outer.x) / outer.width,
    (down - outer.y) / outer.height,
  ];
  return [corner(x, y), corner(x + width, y + height)];
}

function holds([[left, top], [right, bottom]], [x, y]) {
  return left < x && x < right && top < y && y < bottom;
}

async function saveExport({ page, status }: WorkspacePage, testInfo) {
  await expect(status).toHaveText('Saved');
  await page.getByRole('navigation').getByRole('link').last().click();
  const { files } = await exportAll(page);
  return (name: string) => {
    const file = testInfo.outputPath(`masked-${name}`);
    fs.writeFileSync(file, files[Object.keys(files).find((each) => each.endsWith(name))]);
    return file;
  };
}

test('a mouthed name is masked in two cameras, by tracking that also works offline', async ({
  server,
  team,
  browserFor,
}, testInfo) => {
  const { admin, project } = team;
  const [front, side] = ['front.mp4', 'side.mp4'].map((name) => testInfo.outputPath(name));
  const demo = packagePath('demo/interview.mp4');
  convert(demo, front, '-t', '7');
  convert(demo, side, '-t', '8', '-an', '-vf', 'hflip,scale=640:360', '-r', '30000/1001');
  const transcript = eaf([
    {
      id: 'Gloss',
      participant: 'S1',
      rows: [
        ['MEET', 500, 1500],
        ['$NAME', 5000, 5600],
      ],
    },
    { id: 'Mouthing', participant: 'S1', rows: [['tilda', 2000, 3000]] },
  ]);
  const { id } = await admin.upload(project.id, ['signs.eaf', transcript], front, side);
  const page = await browserFor(admin);
  const workspace = await WorkspacePage.open(page, id);
  const { selection } = workspace;
  const camera = (name) => page.getByRole('group', { name, exact: true });
  const picture = (name) => camera(name).getByRole('group', { name: 'Masks on the picture' });
  const black = page.getByText('Black until confirmed');
  const timeOf = (name) =>
    camera(name)
      .locator('video')
      .evaluate((video) => video.currentTime);

  await test.step('an offset keeps the cameras in step, frame by frame', async () => {
    await camera('side.mp4').getByLabel('Offset in seconds').fill('1');
    await page.keyboard.press('Enter');
    await expect.poll(() => timeOf('side.mp4')).toBeCloseTo(1, 2);
    await picture('side.mp4').click();
    for (const key of '....,') await page.keyboard.press(key);
    await expect.poll(() => timeOf('side.mp4')).toBeCloseTo((32 * 1001) / 30_000, 2);
    expect((await timeOf('side.mp4')) - (await timeOf('front.mp4'))).toBeCloseTo(1, 3);
  });

  await test.step('hiding a mouthing and a name sign blacks out both views', async () => {
    await workspace.decide('$NAME', 'h');
    await workspace.decide('tilda', 'h');
    await expect(button(page, '4 masks to confirm')).toBeVisible();
    await page.keyboard.press('Shift+M');
    await expect(selection.getByRole('heading')).toHaveText('Mouth mask');
    await expect(black).toHaveCount(2);
    await inspect(page, 'masks-proposed');
  });

  await test.step('the models are stored, and the server goes away', async () => {
    await expect(workspace.status).toHaveText('Saved');
    await page.goto(`/project/?id=${project.id}`);
    await button(page, 'Make signs.eaf available offline').click();
    await expect(button(page, /^Available offline/)).toBeVisible({ timeout: 90_000 });
    await server.kill();
    await WorkspacePage.open(page, id);
    await button(page, '4 masks to confirm').click();
  });

  let tracked;
  await test.step('tracking can be cancelled, asks who is meant, and awaits confirmation', async () => {
    await button(selection, 'Track').click();
    await expect(page.getByRole('progressbar', { name: 'Tracking' })).toBeVisible();
    await button(page, 'Cancel tracking').click();
    await expect
      .poll(() => page.workers().filter((each) => each.url().includes('/tracking/')))
      .toEqual([]);
    await page.keyboard.press('t');
    await expect(button(page, 'Person 1 from the left')).toBeFocused({ timeout: 90_000 });
    await inspect(page, 'masks-person');
    await button(page, 'Person 2 from the left').click();
    await expect(button(selection, 'Confirm')).toBeVisible({ timeout: 90_000 });
    await expect(black).toHaveCount(2);
    await inspect(page, 'masks-tracked');
    tracked = await cornersOf(picture('front.mp4'));
    expect(holds(tracked, [740 / 960, 268 / 540])).toBe(true);
    expect(holds(tracked, [220 / 960, 268 / 540])).toBe(false);
    await page.keyboard.press('h');
  });

  await test.step('the other view is drawn by hand, and one shows nothing of the sign', async () => {
    await expect(selection).toContainText('Another view has this mask');
    await workspace.drag(picture('side.mp4'), [0.15, 0.4], [0.35, 0.6]);
    await expect(black).toHaveCount(0);
    await page.keyboard.press('Shift+M');
    await expect(selection).toContainText('Signing space mask');
    await button(selection, 'Nothing shows here').click();
    await expect(button(page, '1 mask to confirm')).toBeVisible();
    await inspect(page, 'masks-decided');
  });

  await server.start();
  const fileOf = await saveExport(workspace, testInfo);
  const [first, second] = ['front.mp4', 'side.mp4'].map(fileOf);
  const inset = ([[left, top], [right, bottom]]) => [
    [left + 0.02, top + 0.02],
    [right - 0.02, bottom - 0.02],
  ];
  expect(brightest(first, 1.92, ...inset(tracked))).toBeLessThan(BLACK);
  expect(brightest(first, 1.7, ...inset(tracked))).toBeGreaterThan(100);
  expect(brightest(first, 2.5, ...WHOLE)).toBeGreaterThan(100);
  expect(brightest(second, 3.5, [0.17, 0.42], [0.33, 0.58])).toBeLessThan(BLACK);
  expect(brightest(second, 3.5, ...WHOLE)).toBeGreaterThan(100);
  expect(brightest(first, 5.3, ...WHOLE)).toBeGreaterThan(100);
  expect(brightest(second, 6.3, ...WHOLE)).toBeLessThan(BLACK);

  // The picture is joined from four chunks. The browser has to decode across their seams.
  await page.goto('about:blank');
  const played = await page.evaluate(
    async (bytes) => {
      const video = document.body.appendChild(document.createElement('video'));
      video.src = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
      video.muted = true;
      video.playbackRate = 2;
      await new Promise((resolve, reject) => {
        video.onended = resolve;
        video.onerror = () => reject(new Error(video.error.message));
        void video.play();
      });
      return { seconds: video.duration, frames: video.getVideoPlaybackQuality().totalVideoFrames };
    },
    [...fs.readFileSync(second)],
  );
  expect(played).toEqual({ seconds: expect.closeTo(8, 1), frames: 240 });
});

test.describe('with a signer from the public data', () => {
  test.skip(lacks(PUBLIC_DATA));

  test('fingerspelling is tracked by the speaker’s dominant hand, and losses are flagged', async ({
    team,
    browserFor,
  }) => {
    const { admin, project } = team;
    const transcript = eaf([{ id: 'Gloss', participant: 'S1', rows: [['fs:ANN', 2000, 2300]] }]);
    const video = sharedData('media/video/sign_numbers_lowres.mp4');
    const { id } = await admin.upload(project.id, ['signs.eaf', transcript], video);
    const page = await browserFor(admin);
    const workspace = await WorkspacePage.open(page, id);
    const { selection, picture } = workspace;
    const area = ([[left, top], [right, bottom]]) => (right - left) * (bottom - top);
    await workspace.decide('fs:ANN', 'h');
    await button(page, '1 mask to confirm').click();

    // He signs with his right hand, so no left one is found, and the mask falls back on all his space.
    await selection.getByLabel('Dominant hand of S1').selectOption('left');
    await expect
      .poll(async () => (await admin.call('GET', `/documents/${id}`)).leftHanded)
      .toEqual(['S1']);
    await button(selection, 'Track').click();
    const lost = selection.getByRole('group', { name: 'Where tracking lost its target' });
    await expect(lost).toContainText('0:01.88 – 0:02.42', { timeout: 90_000 });
    expect(area(await cornersOf(picture))).toBeGreaterThan(0.5);

    await selection.getByLabel('Dominant hand of S1').selectOption('right');
    await button(selection, 'Track').click();
    await expect
      .poll(async () => area(await cornersOf(picture)), { timeout: 90_000 })
      .toBeLessThan(0.4);
    expect(holds(await cornersOf(picture), [0.45, 0.45])).toBe(true);
  });
});
