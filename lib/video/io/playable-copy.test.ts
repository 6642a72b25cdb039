import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { probeMedia } from '@/lib/system/probe';
import { scratchFolder } from '@/testing/cli';
import {
  FFMPEGS,
  framesOf,
  KEEP_TIMES,
  makeMedia,
  onsetOf,
  samplesOf,
  SOURCES,
  useFfmpeg,
} from '@/testing/media';
import { makePlayableCopy } from './playable-copy';

const { white, beep } = SOURCES;

describe.each(FFMPEGS)('a playable copy made by the %s ffmpeg', (which) => {
  useFfmpeg(which);

  test.each([
    ['late-start.ts', `${white()} ${beep} -output_ts_offset 7`, 1],
    ['sound-first.mkv', `-itsoffset 0.4 ${white()} ${beep} ${KEEP_TIMES} -c:a flac`, 0.6],
    ['picture-first.mkv', `${white()} -itsoffset 0.4 ${beep} -c:a flac`, 1.4],
    [
      'second-track.mov',
      `${white()} ${beep} -filter_complex [1]volume=0[a] -map 0 -map [a] -map 1`,
      1,
    ],
  ])('of %s starts at the first frame, with the sound in step', async (name, options, onset) => {
    const copy = path.join(scratchFolder(), 'copy');
    await makePlayableCopy(makeMedia(name, options), copy);
    expect(await probeMedia(copy)).toMatchObject({ playable: true, width: 96, height: 64 });
    const times = framesOf(copy, 96, 64).map((frame) => frame.time);
    expect(times).toEqual(Array.from({ length: 50 }, (_, i) => expect.closeTo(i / 25, 3)));
    expect(onsetOf(samplesOf(copy))).toBeCloseTo(onset, 2);
  });

  test('of an MP3 is audio on the same clock', async () => {
    const copy = path.join(scratchFolder(), 'copy');
    await makePlayableCopy(makeMedia('a.mp3', beep), copy);
    expect(await probeMedia(copy)).toMatchObject({ playable: true, mimeType: 'audio/mp4' });
    expect(onsetOf(samplesOf(copy))).toBeCloseTo(1, 2);
  });
});

test('a copy that is cancelled leaves nothing', async () => {
  const folder = scratchFolder();
  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: () => stop.abort() };
  const input = makeMedia('a.avi', '-f lavfi -i color=white:d=60:s=640x360');
  await expect(makePlayableCopy(input, path.join(folder, 'copy'), options)).rejects.toThrow(
    /abort/,
  );
  expect(fs.readdirSync(folder)).toEqual([]);
});
