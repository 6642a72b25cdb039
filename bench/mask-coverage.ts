/**
 * `npx tsx bench/mask-coverage.ts [folder]`: how many frames of mouth and hand the proposed masks
 * cover, in the real browser. The labels come from models. A folder gets the masks, to render them.
 */
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { type DocumentView, isUnderWay, type TrackView } from '@/lib/model/api';
import { cutTo, shareIn } from '@/lib/model/box';
import { type Mask, WHOLE_PICTURE } from '@/lib/model/mask';
import { boxAt } from '@/lib/video/mask-geometry';
import { TRACKING_WORKER } from '@/lib/video/tracking/addresses';
import type { RunSearch, SearchedFrame, TrackingReply } from '@/lib/video/tracking/search';
import { trackMask } from '@/lib/video/tracking/track-mask';
import { chromiumPath } from '@/testing/chromium';
import { type Member, withInstallation } from './installation';
import { describeMachine, sharedPath } from './measure';

const CLIPS = sharedPath('data/media/video');
const MODELS = { mouth: 'mouths', hand: 'hands' } as const;
const WHOLLY = 1 - 1e-9;
const [maskFolder] = process.argv.slice(2);

function searchIn(page: Page, track: TrackView): RunSearch {
  return (search) =>
    page.evaluate(
      ({ script, request }) =>
        new Promise<SearchedFrame[]>((resolve, reject) => {
          const worker = new Worker(script);
          const sightings: SearchedFrame[] = [];
          worker.addEventListener('message', ({ data }: MessageEvent<TrackingReply>) => {
            if ('sighting' in data) return void sightings.push(data.sighting);
            worker.terminate();
            if ('error' in data) reject(new Error(data.error));
            else resolve(sightings);
          });
          worker.postMessage(request);
        }),
      { script: TRACKING_WORKER, request: { ...search, url: `/api/v1/tracks/${track.id}/media` } },
    );
}

async function prepared(admin: Member, name: string): Promise<TrackView> {
  let document = await admin.upload({ [name]: await fs.openAsBlob(path.join(CLIPS, name)) });
  while (document.tracks.some(isUnderWay)) {
    await sleep(200);
    document = await admin.call<DocumentView>('GET', `/documents/${document.id}`);
  }
  return document.tracks[0]!;
}

/** Everybody in the clips is right-handed. */
async function measure(runSearch: RunSearch, track: TrackView, covers: keyof typeof MODELS) {
  const range = { start: 0, end: track.duration };
  const startMs = performance.now();
  const tracked = await trackMask({
    ...{ covers, range, runSearch, dominant: 'right', aspect: track.width! / track.height! },
    choose: async (people) => people.reduce((a, b) => (b.size > a.size ? b : a)),
    onProgress() {},
  });
  const tookSeconds = (performance.now() - startMs) / 1000;
  const mask: Mask = { ...range, keyframes: tracked.keyframes };
  if (maskFolder) {
    const file = path.join(maskFolder, `${track.fileName}.${covers}.json`);
    fs.writeFileSync(file, JSON.stringify({ masks: [mask] }));
  }

  // Unlike the tracker, this sees every frame, and the whole of it.
  const frames = await runSearch(
    { model: MODELS[covers], range, crop: WHOLE_PICTURE, stepSeconds: 0 },
    () => {},
  );
  const labelled = frames
    .map(({ time, found }) => ({ time, found: found.filter(({ side }) => side !== 'left') }))
    .filter(({ found }) => found.length > 0);
  const missed = labelled.filter(({ time, found }) =>
    found.some((box) => shareIn(cutTo(box, WHOLE_PICTURE), boxAt(mask, time)) < WHOLLY),
  );
  const areas = labelled
    .map(({ time }) => boxAt(mask, time))
    .map(({ width, height }) => width * height);
  const lost = tracked.lost.reduce((sum, { start, end }) => sum + end - start, 0);
  return {
    clip: track.fileName,
    covers,
    frames: frames.length,
    labelled: labelled.length,
    covered: labelled.length - missed.length,
    'missed at': missed.map(({ time }) => time.toFixed(2)).join(' '),
    '% black': Math.round((100 * areas.reduce((sum, area) => sum + area, 0)) / (areas.length || 1)),
    '% flagged': Math.round((100 * lost) / track.duration),
    's a second': +(tookSeconds / track.duration).toFixed(1),
  };
}

await withInstallation(async (admin) => {
  const browser = await chromium.launch({
    executablePath: await chromiumPath(),
    args: ['--disable-background-networking', '--disable-component-update'],
  });
  try {
    const page = await browser.newPage();
    const [name = '', value = ''] = admin.cookie.split(/=(.*)/);
    await page.context().addCookies([{ name, value, url: admin.url }]);
    await page.goto(admin.url);
    const rows = [];
    for (const clip of fs.readdirSync(CLIPS)) {
      const track = await prepared(admin, clip);
      for (const covers of ['mouth', 'hand'] as const)
        rows.push(await measure(searchIn(page, track), track, covers));
    }
    console.log(describeMachine());
    console.table(rows);
  } finally {
    await browser.close();
  }
});
