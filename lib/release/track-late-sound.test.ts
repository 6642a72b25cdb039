import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { computePeaks } from '@/lib/audio/io/peaks';
import { PEAKS_PER_SECOND } from '@/lib/model/media';
import { probeMedia } from '@/lib/system/probe';
import { makePlayableCopy } from '@/lib/video/io/playable-copy';
import { scratchFolder } from '@/testing/cli';
import { FFMPEGS, makeMedia, onsetOf, samplesOf, SOURCES, useFfmpeg } from '@/testing/media';
import { originalLeftIn } from './check/audio';
import { renderTrack } from './track';

const picture = (seconds) => `-f lavfi -i color=white:d=${seconds}:s=32x32:r=5`;
const quiet = (seconds) => `-f lavfi -i aevalsrc=0:s=48000:d=${seconds}`;
const late = (seconds) => `-itsoffset ${seconds} ${SOURCES.beep}`;

describe.each(FFMPEGS)('with the %s ffmpeg', (which) => {
  useFfmpeg(which);

  // The name, how it is made, the audio track that is late, and the time of its beep.
  test.each([
    ['after-picture.mp4', `${picture(5)} ${late(3)}`, 0, 4],
    ['long-after-picture.ts', `${picture(14)} ${late(12)} -c:a aac`, 0, 13],
    ['long-after-picture.mpg', `${picture(14)} ${late(12)} -r 25`, 0, 13],
    ['second-track.m4a', `${quiet(5)} ${late(3)} -map 0 -map 1`, 1, 4],
    ['first-track.mka', `${late(12)} ${quiet(14)} -map 0 -map 1 -c:a flac`, 0, 13],
  ])('the sound of %s stays in place, and is hummed there', async (name, options, track, time) => {
    const input = makeMedia(name, options);
    const render = async (regions) =>
      (await renderTrack(input, path.join(scratchFolder(), 'out'), { regions, masks: [] })).path;
    const untouched = await render([]);
    expect(onsetOf(samplesOf(untouched, { track }))).toBeCloseTo(time, 1);
    const peaks = await computePeaks(input);
    expect(peaks.findIndex((peak) => peak > 40) / PEAKS_PER_SECOND).toBeCloseTo(time, 1);
    const copy = path.join(scratchFolder(), 'copy');
    await makePlayableCopy(input, copy);
    expect(onsetOf(samplesOf(copy))).toBeCloseTo(time, 1);

    const regions = [{ start: time - 0.1, end: time + 0.2, sound: 'silence' as const }];
    const hummed = await render(regions);
    expect(onsetOf(samplesOf(hummed, { track }))).toBeLessThan(0);
    expect(await originalLeftIn(hummed, input, regions)).toEqual([]);
    expect(await originalLeftIn(untouched, input, regions)).not.toEqual([]);
  });
});

test('a video whose sound is held back by a long first packet is played from a copy', async () => {
  const file = makeMedia('a.mp4', `${picture(5)} ${late(3)} -bf 0 -use_editlist 0`);
  expect(await probeMedia(file)).toMatchObject({ playable: false });
});
