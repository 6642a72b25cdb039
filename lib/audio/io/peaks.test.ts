import { expect, test } from 'vitest';
import { makeMedia, SOURCES } from '@/testing/media';
import { computePeaks } from './peaks';

const { white, beep } = SOURCES;
const SILENCE = '-f lavfi -i aevalsrc=0:s=48000:d=2';

test.each([
  ['a.wav', `${beep} -ar 22050`],
  ['right-channel.flac', `${beep} -af pan=stereo|c1=c0`],
  ['second-track.mp4', `${white()} ${SILENCE} ${beep} -map 0 -map 1 -map 2`],
])('the peaks of %s show the sound at its time and height', async (name, options) => {
  const peaks = await computePeaks(makeMedia(name, options));
  expect(peaks).toHaveLength(200);
  expect(peaks.findIndex((peak) => peak > 64)).toBe(100);
  expect(Math.abs(peaks[105] - 128)).toBeLessThan(12);
  expect(Math.max(...peaks.subarray(115))).toBeLessThan(3);
});

test('a silent video has a flat waveform of its length', async () => {
  expect(await computePeaks(makeMedia('a.mp4', white()))).toEqual(new Uint8Array(200));
});
