import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Mask } from '@/lib/model/mask';
import { scratchFolder } from '@/testing/cli';
import {
  ffmpeg,
  FFMPEGS,
  ffprobe,
  framesOf,
  KEEP_TIMES,
  makeMedia,
  onsetOf,
  samplesOf,
  SOURCES,
  turnedCopy,
  useFfmpeg,
} from '@/testing/media';
import { renderTrack } from './track';

/** Three chunks long. */
const SECONDS = 5;
const white = (options?: string) => SOURCES.white(options).replace('d=2', `d=${SECONDS}`);
const { beep } = SOURCES;
const still = (start: number, end: number, x: number, y: number, size = 0.2): Mask => ({
  start,
  end,
  keyframes: [{ time: start, x, y, width: size, height: size }],
});
const MASKS: Mask[] = [
  still(-1, 0, 0, 0),
  still(0.51, 0.511, 0.7, 0.1),
  still(1.99, 2.01, 0.4, 0),
  still(SECONDS - 0.01, 9, 0.9, 0.9),
  {
    start: 0.3,
    end: 1.5,
    keyframes: [
      { time: 0.4, x: 0.1, y: 0.5, width: 0.2, height: 0.2 },
      { time: 1.4, x: 0.6, y: 0.6, width: 0.3, height: 0.3 },
    ],
  },
];

async function render(input: string, masks = MASKS, regions = [], cache?) {
  return renderTrack(input, path.join(scratchFolder(), 'out'), { masks, regions }, { cache });
}

/** The names of the files in a folder, each with the time at which it was written. */
function stampsIn(folder: string) {
  return fs
    .readdirSync(folder)
    .map((name) => `${name} ${fs.statSync(path.join(folder, name)).mtimeMs}`);
}

/** The boxes of a frame, found by sampling time, and so apart from the renderer's geometry. */
function expectedBoxes(masks: Mask[], from: number, to: number) {
  return masks.flatMap(({ start, end, keyframes: [a, b = a] }) => {
    if (start >= to - 1e-5 || end < from - 1e-5) return [];
    const [first, last] = [Math.max(start, from), Math.min(end, to)];
    return [0, 0.25, 0.5, 0.75, 1].map((step) => {
      const time = first + (last - first) * step;
      const share = a === b ? 0 : Math.min(1, Math.max(0, (time - a.time) / (b.time - a.time)));
      return ['x', 'y', 'width', 'height'].map((key) => a[key] + (b[key] - a[key]) * share);
    });
  });
}

/** Pixels of a white video that are not black in a box, or not white well away from all boxes. */
function wrongPixels(frames, masks: Mask[], width: number, height: number) {
  const wrong: string[] = [];
  const stride = width + (width % 2);
  frames.forEach(({ time, pixels }, index) => {
    const boxes = expectedBoxes(masks, time, frames[index + 1]?.time ?? Infinity);
    const within = (x: number, y: number, slack: number) =>
      boxes.some(
        ([left, top, w, h]) =>
          x + 1 + slack > left * width &&
          x - slack < (left + w) * width &&
          y + 1 + slack > top * height &&
          y - slack < (top + h) * height,
      );
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const value = pixels[y * stride + x];
        if (value > 40 && within(x, y, 0)) wrong.push(`frame ${index} shows ${x},${y}`);
        if (value < 200 && !within(x, y, 8)) wrong.push(`frame ${index} hides ${x},${y}`);
      }
    }
  });
  return wrong.slice(0, 5);
}

const KINDS = [
  ['29.97.mp4', `${white('s=96x64:r=30000/1001')} ${beep}`],
  [
    'variable-rate.mp4',
    `${white()} ${beep} -vf select=lt(n\\,5)+gt(n\\,24)*mod(n\\,3) ${KEEP_TIMES}`,
  ],
  ['wide-pixels.mov', `${white()} ${beep} -vf setsar=4/3 -c:a pcm_s16le`],
  ['odd.mkv', `${white()} ${beep} -vf scale=97:65,setsar=1 -c:v ffv1 -c:a flac`, 97, 65],
  ['late-start.ts', `${white()} ${beep} -output_ts_offset 7`],
  ['interlaced.mpg', `${white()} ${beep} -c:v mpeg2video -flags +ildct+ilme -vf setfield=tff`],
  ['hevc.mp4', `${white()} ${beep} -c:v libx265 -x265-params log-level=none`],
  ['full-range.avi', `${white()} ${beep} -c:v mjpeg -c:a pcm_s16le`],
] as const;

describe.each(FFMPEGS)('video rendered by the %s ffmpeg', (which) => {
  useFfmpeg(which);

  test.each(
    KINDS.map(([name, options, width = 96, height = 64]) => [name, options, width, height]),
  )(
    '%s keeps its frames, times and sync, and is black exactly under its masks, also when one chunk is redone',
    async (name, options, width, height) => {
      const input = makeMedia(name, options);
      const cache = { folder: scratchFolder() };
      await render(input, [...MASKS, still(2.5, 3, 0, 0.5)], [], cache);
      const first = stampsIn(cache.folder);
      const masks = [...MASKS, still(3.2, 3.5, 0.5, 0.5)];
      const { path: output } = await render(input, masks, [], cache);
      expect(
        stampsIn(cache.folder)
          .map((each) => first.includes(each))
          .sort(),
      ).toEqual([false, true, true, true]);

      const before = framesOf(input, width, height);
      const after = framesOf(output, width + (width % 2), height + (height % 2));
      expect(after.map(({ time }) => time)).toEqual(
        before.map(({ time }) => expect.closeTo(time - before[0].time, 4)),
      );
      expect(wrongPixels(after, masks, width, height)).toEqual([]);
      expect(onsetOf(samplesOf(output))).toBeCloseTo(1, 2);
      const [picture] = ffprobe(output).streams;
      expect(picture.sample_aspect_ratio).toBe(ffprobe(input).streams[0].sample_aspect_ratio);
      // An old ffmpeg makes an input of variable rate that is a frame shorter.
      expect(Number(picture.duration)).toBeCloseTo(after.at(-1).time + 1 / 25, 1);
    },
  );

  test('masks on a rotated video lie on the picture as it is displayed', async () => {
    const stored = makeMedia('a.mp4', `${white()} -vf drawbox=0:0:16:16:black:fill`);
    const turned = turnedCopy(stored);
    const masks = [still(0, SECONDS, 0.5, 0.1)];
    const { path: output } = await render(turned, masks);
    // The stored top left corner is displayed at the bottom left.
    const corner = { ...masks[0], keyframes: [{ time: 0, x: 0, y: 0.84, width: 0.24, height: 1 }] };
    expect(wrongPixels(framesOf(output, 64, 96), [...masks, corner], 64, 96)).toEqual([]);
  });

  test('a thousand masks each hit their own frame', async () => {
    const masks = Array.from({ length: 1000 }, (_, i) =>
      still(i * 0.08 + 0.01, i * 0.08 + 0.02, (i % 7) / 10, (i % 5) / 10, 0.3),
    );
    const { path: output } = await render(
      makeMedia('a.mp4', '-f lavfi -i color=white:d=80:s=48x32'),
      masks,
    );
    const frames = framesOf(output, 48, 32);
    expect(frames).toHaveLength(2000);
    expect(wrongPixels(frames, masks, 48, 32)).toEqual([]);
  });

  test('only the picture and the audio tracks come out, each track hummed', async () => {
    const folder = scratchFolder();
    const [captions, chapters, input] = ['a.srt', 'a.txt', 'a.mp4'].map((f) =>
      path.join(folder, f),
    );
    fs.writeFileSync(captions, '1\n00:00:00,000 --> 00:00:01,000\nMarta\n');
    fs.writeFileSync(
      chapters,
      ';FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=1\ntitle=Marta',
    );
    const streams = '-map 0 -map 1 -map 1 -map 2 -map_chapters 3 -c:s mov_text';
    const tags = `-metadata title=Marta -metadata location=+48.85+002.29/
      -metadata creation_time=2020-02-02T02:02:02Z -metadata:s handler_name=Marta`;
    ffmpeg(white(), beep, '-i', captions, '-i', chapters, streams, tags, input);
    const { path: output, notices } = await render(input, [], [{ start: 0.9, end: 1.2 }]);

    const report = ffprobe(output);
    expect(report.streams.map((s) => s.codec_type)).toEqual(['video', 'audio', 'audio']);
    expect(JSON.stringify(report)).not.toMatch(/"location|creation_time/);
    expect(fs.readFileSync(output).includes('Marta')).toBe(false);
    expect(notices).toEqual([expect.stringMatching(/left out/)]);
    for (const track of [0, 1]) {
      // The beep changes its sign 600 times. The hum is as loud, and far lower.
      const hum = samplesOf(output, { track }).subarray(48_000, 52_800);
      expect(hum.filter((sample, i) => sample * hum[i + 1] < 0).length).toBeLessThan(300);
      expect(Math.max(...hum)).toBeGreaterThan(0.3);
    }
  });

  test('a video that is damaged in the middle is refused, and nothing is left', async () => {
    const input = makeMedia('a.mp4', '-f lavfi -i testsrc2=d=2 -pix_fmt yuv420p -preset ultrafast');
    const bytes = fs.readFileSync(input);
    fs.writeFileSync(input, bytes.fill(0x55, bytes.length >> 1, (bytes.length >> 1) + 20_000));
    const folder = scratchFolder();
    const rendering = renderTrack(input, path.join(folder, 'out'), { masks: MASKS, regions: [] });
    await expect(rendering).rejects.toThrow(/damaged/);
    expect(fs.readdirSync(folder)).toEqual([]);
  });
});

test('joined files, in which the clock starts again, are refused', async () => {
  const input = makeMedia('a.ts', white());
  fs.appendFileSync(input, fs.readFileSync(input));
  await expect(render(input)).rejects.toThrow(/backwards|damaged/);
});

test('a chunk that was spoiled on disk is rendered again, and so is a changed recording', async () => {
  const input = makeMedia('a.mp4', white());
  const cache = { folder: scratchFolder() };
  await render(input, MASKS, [], cache);
  fs.truncateSync(path.join(cache.folder, fs.readdirSync(cache.folder)[0]), 100);
  const mended = framesOf((await render(input, MASKS, [], cache)).path, 96, 64);
  expect(mended).toHaveLength(25 * SECONDS);
  expect(wrongPixels(mended, MASKS, 96, 64)).toEqual([]);

  ffmpeg(white(), '-vf negate', input);
  const changed = framesOf((await render(input, MASKS, [], cache)).path, 96, 64);
  expect(changed.filter(({ pixels }) => pixels.some((value) => value > 40))).toEqual([]);
});

test('a mask that falls while one frame is held for several chunks reaches that frame', async () => {
  const input = makeMedia('a.mp4', `${white()} -vf select=lt(t\\,1)+gt(t\\,4.5) ${KEEP_TIMES}`);
  const cache = { folder: scratchFolder() };
  await render(input, [], [], cache);
  const masks = [still(3, 3.1, 0.2, 0.2)];
  const frames = framesOf((await render(input, masks, [], cache)).path, 96, 64);
  expect(frames).toHaveLength(framesOf(input, 96, 64).length);
  expect(wrongPixels(frames, masks, 96, 64)).toEqual([]);
});

test('a video of one frame is masked', async () => {
  const { path: output } = await render(makeMedia('a.mp4', `${white()} -frames:v 1`));
  expect(wrongPixels(framesOf(output, 96, 64), [MASKS[0]], 96, 64)).toEqual([]);
});

test('a render that is cancelled stops and leaves nothing', async () => {
  const folder = scratchFolder();
  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: (done) => done > 0.3 && stop.abort() };
  const input = makeMedia('a.avi', '-f lavfi -i color=white:d=30');
  const plan = { masks: MASKS, regions: [] };
  await expect(renderTrack(input, path.join(folder, 'out'), plan, options)).rejects.toThrow(
    /abort/,
  );
  expect(fs.readdirSync(folder)).toEqual([]);
});
