import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '@/testing/cli';
import {
  ffmpeg,
  FFMPEGS,
  ffprobe,
  makeMedia,
  onsetOf,
  samplesOf,
  SOURCES,
  useFfmpeg,
} from '@/testing/media';
import { renderTrack } from './track';

const NOISE = '-f lavfi -i aevalsrc=random(0)/2-0.25|sin(900*t)/4:s=22050:d=1.0001';
const TAGS = '-metadata title=Marta -metadata comment=Marta';
const REGION = { start: 0.4, end: 0.6 };

function hum(input: string, regions = [REGION]) {
  return renderTrack(input, path.join(scratchFolder(), 'out'), { regions, masks: [] });
}

function formatOf(file: string) {
  const { codec_name, sample_rate, channels, bits_per_raw_sample } = ffprobe(file).streams[0];
  return { codec_name, sample_rate, channels, bits_per_raw_sample };
}

async function expectOnlyTheRegionChanged(name: string, options: string) {
  const input = makeMedia(name, `${NOISE} ${TAGS} ${options}`);
  const { path: output } = await hum(input);
  expect(path.extname(output)).toBe(path.extname(name));
  const format = formatOf(input);
  expect(formatOf(output)).toEqual(format);
  expect(fs.readFileSync(output).includes('Marta')).toBe(false);

  const [before, after] = [input, output].map(
    (file) => new Float64Array(new Uint8Array(ffmpeg('-i', file, '-f f64le -')).buffer),
  );
  expect(after.length).toBe(before.length);
  const changed = Array.from({ length: format.channels }, (): number[] => []);
  before.forEach((sample, i) => {
    if (sample !== after[i]) changed[i % format.channels].push(i / format.channels / 22_050);
  });
  for (const times of changed) {
    expect(times[0]).toBeGreaterThan(REGION.start - 0.01);
    expect(times.at(-1)).toBeLessThan(REGION.end + 0.01);
    expect(times.length).toBeGreaterThan(0.19 * 22_050);
  }
}

test.each([
  '-c:a pcm_u8 -ac 1',
  '-c:a pcm_s16le -write_bext 1 -metadata originator=Marta',
  '-c:a pcm_s24le -af pan=5.1|c0=c0|c1=c1|c2=c0|c3=c1|c4=c0|c5=c1',
  '-c:a pcm_s32le',
  '-c:a pcm_f32le',
  '-c:a pcm_f64le',
  '-rf64 always',
])('a WAV file (%s) changes in its region only, and loses its tags', (options) =>
  expectOnlyTheRegionChanged('a.wav', options),
);

describe.each(FFMPEGS)('audio rendered by the %s ffmpeg', (which) => {
  useFfmpeg(which);

  test.each(['-sample_fmt s16', '-sample_fmt s32'])(
    'a FLAC file (%s) changes in its region only, and loses its tags',
    (options) => expectOnlyTheRegionChanged('a.flac', options),
  );

  test.each(['a.mp3', 'a.m4a', 'a.ogg'])('%s becomes FLAC with no shift in time', async (name) => {
    const { path: output, notices } = await hum(makeMedia(name, SOURCES.beep));
    expect(formatOf(output).codec_name).toBe('flac');
    expect(onsetOf(samplesOf(output))).toBeCloseTo(1, 3);
    expect(notices).toEqual([expect.stringMatching(/FLAC/)]);
  });
});

test('a WAV file that was written to a pipe, and so states no length, is read whole', async () => {
  const input = path.join(scratchFolder(), 'upload');
  fs.writeFileSync(input, ffmpeg(SOURCES.beep, '-f wav -'));
  expect(samplesOf((await hum(input)).path)).toHaveLength(96_000);
});

test('every audio track of an audio file is kept', async () => {
  const { path: output } = await hum(makeMedia('a.mka', `${SOURCES.beep} -map 0 -map 0`));
  expect(onsetOf(samplesOf(output, { track: 1 }))).toBeCloseTo(1, 2);
});

test('a region that misses the recording is reported', async () => {
  const { notices } = await hum(makeMedia('a.wav', NOISE), [{ start: 5, end: 6 }]);
  expect(notices).toEqual(["Regions and masks outside the recording's 1.00 s: 1."]);
});

test.each(['a.wav', 'a.flac'])('%s is refused when it is cut short', async (name) => {
  const input = makeMedia(name, NOISE);
  fs.truncateSync(input, Math.floor(fs.statSync(input).size * 0.8));
  const folder = scratchFolder();
  const rendering = renderTrack(input, path.join(folder, 'out'), { regions: [], masks: [] });
  await expect(rendering).rejects.toThrow(/cut short/);
  expect(fs.readdirSync(folder)).toEqual([]);
});
