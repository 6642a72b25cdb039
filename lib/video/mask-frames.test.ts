import { expect, test } from 'vitest';
import { maskFrames } from './mask-frames';

const LAYOUT = { width: 2, height: 2, pictureWidth: 2, pictureHeight: 2, rowsPerBlock: 2 };

test('a last frame that is held is masked for a late mask, and repeated to keep the length', async () => {
  async function* frames() {
    for (const ticks of [0, 10]) yield { ticks, pixels: new Uint8Array(6).fill(200) };
  }
  const mask = { start: 3, end: 4, keyframes: [{ time: 3, x: 0, y: 0, width: 1, height: 1 }] };
  const clock = { ticksPerSecond: 100, frameRate: 10, end: 5 };
  const seen = [];
  for await (const { ticks, pixels } of maskFrames(frames(), [mask], LAYOUT, clock)) {
    seen.push([ticks, ...pixels]);
  }
  expect(seen).toEqual([
    [0, 200, 200, 200, 200, 200, 200],
    [10, 16, 16, 16, 16, 128, 128],
    [490, 16, 16, 16, 16, 128, 128],
  ]);
});
