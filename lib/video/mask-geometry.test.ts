import { expect, test } from 'vitest';
import { boxAt, boxesForFrame, masksFrame } from './mask-geometry';

const at = (time: number, x: number) => ({ time, x, y: 0.25, width: 0.25, height: 0.5 });
const mask = { start: 1, end: 5, keyframes: [at(4, 0), at(2, 0), at(3, 0.5)] };

test.each([
  [0, 0],
  [2, 0],
  [2.5, 0.25],
  [3, 0.5],
  [3.75, 0.125],
  [9, 0],
])('a box moves linearly between keyframes and rests outside them (at %d s)', (time, x) => {
  expect(boxAt(mask, time)).toEqual({ x, y: 0.25, width: 0.25, height: 0.5 });
});

test.each([
  [0.5, 1, false],
  [0.5, 1.001, true],
  [5, 6, true],
  [5.01, 6, false],
])('a frame shown from %d s to %d s is masked: %s', (start, end, masked) => {
  expect(masksFrame(mask, { start, end })).toBe(masked);
});

test('a frame is covered wherever the box goes while it is on screen', () => {
  const boxes = boxesForFrame(mask, { start: 2.5, end: 3.5 });
  expect(Math.min(...boxes.map((box) => box.x))).toBe(0.25);
  expect(Math.max(...boxes.map((box) => box.x + box.width))).toBe(0.75);
});
