import { expect, test } from 'vitest';
import { boxBetween, movedBy, withBoxAt } from './boxes';

test('a mask stays in the picture, and has one keyframe a frame', () => {
  const box = boxBetween({ x: 1.2, y: 0.5 }, { x: 0.5, y: -1 });
  expect(box).toEqual({ x: 0.5, y: 0, width: 0.5, height: 0.5 });
  expect(movedBy(box, { x: 1, y: 1 })).toMatchObject({ x: 0.5, y: 0.5 });
  const keyframes = [1, 2].map((time) => ({ ...box, time }));
  expect(withBoxAt(keyframes, 1.01, box, 0.04).map(({ time }) => time)).toEqual([1.01, 2]);
});
