import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { toolPath } from '@/lib/system/ffmpeg';
import { packagePath } from '@/lib/system/package-root';
import { useScratchFolder } from '@/testing/cli';
import { renderTrack } from '../track';
import { originalLeftIn } from './audio';
import { visibleIn } from './video';

const scratch = useScratchFolder();
let files = 0;
function made(extension, ...args) {
  const file = path.join(scratch.path, `${files++}${extension}`);
  execFileSync(toolPath('ffmpeg'), ['-v', 'error', ...args, file]);
  return file;
}
const rendered = async (source, plan) =>
  (
    await renderTrack(source, path.join(scratch.path, `${files++}`), {
      regions: [],
      masks: [],
      ...plan,
    })
  ).path;

const DEMO = packagePath('demo/interview.mp4');
const regions = [
  { start: 1, end: 2.2 },
  { start: 3, end: 3.03 },
  { start: 4, end: 5, sound: 'silence' },
  { start: 6, end: 7, sound: 'tone' },
];

describe('sound', () => {
  let source, hummed;
  beforeAll(async () => {
    source = made(
      '.wav',
      '-i',
      DEMO,
      '-af',
      'silenceremove=stop_periods=-1:stop_duration=0.05:stop_threshold=-50dB',
      '-t',
      '8',
      '-ac',
      '2',
    );
    hummed = await rendered(source, { regions });
  });

  test('nothing is left in a good file, lossless or not', async () => {
    expect(await originalLeftIn(hummed, source, regions)).toEqual([]);
    expect(
      await originalLeftIn(made('.m4a', '-i', hummed, '-b:a', '192k'), source, regions),
    ).toEqual([]);
  });

  test.each([
    ['a copy', '[0]anull'],
    ['a copy 40 dB quieter', '[0]volume=-40dB'],
    ['a muffled copy', '[0]lowpass=400,lowpass=400,lowpass=400'],
    ['a reversed copy', '[0]areverse'],
    ['a copy 30 dB under the hum', '[0]volume=-30dB[a];[a][1]amix,volume=2'],
    ['a muffled copy under the hum', '[0]lowpass=800,volume=-20dB[a];[a][1]amix,volume=2'],
    ['a copy on the second channel alone', '[1][0]amerge,pan=stereo|c0=c0|c1=c3'],
  ])('%s is caught', async (_title, graph) => {
    const leaky = made('.wav', '-i', source, '-i', hummed, '-filter_complex', graph);
    const left = await originalLeftIn(leaky, source, regions);
    for (const time of [1.6, 4.2, 6.5])
      expect(left.some(({ start, end }) => start < time && time < end)).toBe(true);
  });

  /** The sound on each of so many channels, beside a picture, so that it is released as AAC. */
  function surround(channels) {
    const map = Array.from({ length: channels }, (_, to) => `c${to}=c0`).join('|');
    const picture = ['-f', 'lavfi', '-i', 'color=s=32x32:r=2:d=8'];
    const sound = ['-af', `pan=${channels}c|${map}`, '-ar', '48000', '-c:a', 'pcm_s16le'];
    return made('.mkv', ...picture, '-i', source, ...sound);
  }

  test.each([3, 6])('a video with %i channels gives no finding', async (channels) => {
    const video = surround(channels);
    expect(await originalLeftIn(await rendered(video, { regions }), video, regions)).toEqual([]);
  });

  test('the original on the bass channel of 5.1 sound alone is caught', async () => {
    const video = surround(6);
    const graph = '[1][0]amerge,pan=5.1|c0=c0|c1=c0|c2=c0|c3=c2|c4=c0|c5=c0';
    const leaky = made(
      '.m4a',
      '-i',
      source,
      '-i',
      hummed,
      '-filter_complex',
      graph,
      '-ar',
      '48000',
    );
    const left = await originalLeftIn(leaky, video, regions);
    for (const time of [1.6, 4.2, 6.5])
      expect(left.some(({ start, end }) => start < time && time < end)).toBe(true);
  });

  test('a word that was left in a long region is found at its time', async () => {
    const leaky = await rendered(source, {
      regions: [
        { start: 0, end: 4 },
        { start: 4.3, end: 8 },
      ],
    });
    const left = await originalLeftIn(leaky, source, [{ start: 0, end: 8 }]);
    expect(left.some(({ start, end }) => start <= 4 && end >= 4.3)).toBe(true);
  });
});

describe('picture', () => {
  const box = { y: 0.2, width: 0.3, height: 0.4 };
  const keyframes = [
    { time: 0.5, x: 0.1, ...box },
    { time: 1.5, x: 0.6, ...box },
  ];
  const mask = { start: 0.5, end: 1.5, keyframes };
  let source;
  beforeAll(() => {
    source = made(
      '.mp4',
      '-f',
      'lavfi',
      '-i',
      'testsrc2=s=320x180:r=25:d=2',
      '-pix_fmt',
      'yuv420p',
    );
  });

  test('a good file is black on every frame', async () => {
    expect(await visibleIn(await rendered(source, { masks: [mask] }), [mask])).toEqual([]);
  });

  test('one frame without its mask is caught', async () => {
    const leaky = await rendered(source, { masks: [{ ...mask, start: 0.53 }] });
    expect(await visibleIn(leaky, [mask])).toEqual([{ start: 0.48, end: 0.52 }]);
  });

  test('a mask that stands still while it should move is caught', async () => {
    const leaky = await rendered(source, { masks: [{ ...mask, keyframes: [keyframes[0]] }] });
    expect((await visibleIn(leaky, [mask])).at(-1).end).toBeCloseTo(1.52);
  });

  test('a picture that is only darkened is caught', async () => {
    const dark = made('.mp4', '-i', source, '-vf', 'lutyuv=y=16+val/12');
    expect(await visibleIn(dark, [mask])).toEqual([{ start: 0.48, end: 1.52 }]);
  });
});
