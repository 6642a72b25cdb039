import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shareIn } from '@/lib/model/box';
import { boxAt } from '../mask-geometry';
import { keyframesFor } from './path';
import { trackMask } from './track-mask';

const RANGE = { start: 1, end: 3 };
const at = (x: number, y: number, size = 0.06, side?) => ({
  x,
  y,
  width: size,
  height: size,
  side,
});
const FACE = at(0.27, 0.2);
const NEIGHBOUR = at(0.7, 0.2);
const covers = (mask, time, box) => shareIn(box, boxAt(mask, time)) > 1 - 1e-9;

/** Tracks in a scene that says, for each model, what is found at a time. The first person is meant. */
function track(kind, scene, more = {}) {
  return trackMask({
    ...{ covers: kind, range: RANGE, dominant: 'right', aspect: 1, onProgress() {} },
    choose: async ([first]) => first,
    runSearch: async ({ model }) =>
      Array.from({ length: 41 }, (_, step) => ({
        time: step / 10,
        found: scene[model](step / 10),
      })),
    ...more,
  });
}

test('the keyframes cover each box from the frame before it to the frame after', () => {
  const fraction = fc.integer({ min: 0, max: 80 }).map((percent) => percent / 100);
  const walk = fc.array(fc.tuple(fraction, fc.integer({ min: 1, max: 9 })), { minLength: 1 });
  fc.assert(
    fc.property(walk, (legs) => {
      const path = legs
        .flatMap(([x, steps]) => Array.from({ length: steps }, (_, step) => at(x + step / 300, x)))
        .map((box, time) => ({ ...box, time }));
      const mask = { keyframes: keyframesFor(path, { start: 0, end: path.length }) };
      for (const box of path)
        for (const by of [-1, -0.5, 0, 0.5, 1]) expect(covers(mask, box.time + by, box)).toBe(true);
    }),
  );
});

test('a face that holds still needs two keyframes, and only the chosen one is covered', async () => {
  const scene = { faces: (time) => (time < 2 ? [NEIGHBOUR, FACE] : [FACE, NEIGHBOUR]) };
  const mask = await track('face', scene);
  expect(mask.keyframes).toHaveLength(2);
  expect(mask.lost).toEqual([]);
  expect(covers(mask, 2.5, FACE)).toBe(true);
  expect(shareIn(NEIGHBOUR, boxAt(mask, 2.5))).toBe(0);
});

test('a hand that is lost is flagged, and its mask holds both ends and widens', async () => {
  const [from, to] = [at(0.2, 0.3, 0.03, 'right'), at(0.3, 0.35, 0.03, 'right')];
  const hands = (time) => (time < 1.55 ? [from] : time > 2.45 ? [to] : []);
  const mask = await track('hand', { faces: () => [FACE], hands });
  expect(mask.lost).toEqual([{ start: 1.5, end: 2.5 }]);
  for (const time of [1.6, 2, 2.4])
    expect([from, to].map((hand) => covers(mask, time, hand))).toEqual([true, true]);
  const detour = at(0.38, 0.15, 0.03);
  expect([1.1, 2].map((time) => covers(mask, time, detour))).toEqual([false, true]);
});

test('the dominant hand is followed through a wrong label, and no other hand', async () => {
  const [other, foreign] = [at(0.38, 0.45, 0.03, 'right'), at(0.65, 0.3, 0.03, 'left')];
  const own = (time) => at(0.15, 0.3, 0.03, time === 2 ? 'right' : 'left');
  const scene = { faces: () => [FACE, NEIGHBOUR], hands: (time) => [other, own(time), foreign] };
  const mask = await track('hand', scene, { dominant: 'left' });
  expect(mask.lost).toEqual([]);
  expect([own(2), other, foreign].map((hand) => shareIn(hand, boxAt(mask, 2)) > 0)).toEqual([
    true,
    false,
    false,
  ]);
});

test('a mouth in profile is covered from the face’s box, and flagged', async () => {
  const mask = await track('mouth', { faces: () => [FACE], mouths: () => [] });
  expect(mask.lost).toEqual([RANGE]);
  expect(covers(mask, 2, at(0.262, 0.235, 0.02))).toBe(true);
  expect(shareIn(at(0.28, 0.195, 0.01), boxAt(mask, 2))).toBe(0);
});

test('the signing space reaches out to a hand that leaves it', async () => {
  const far = at(0.55, 0.3, 0.03, 'left');
  const mask = await track('signing-space', {
    faces: () => [FACE],
    hands: (time) => (time > 2 ? [far] : []),
  });
  expect([1, 2.5].map((time) => covers(mask, time, far))).toEqual([false, true]);
  expect(covers(mask, 1, FACE)).toBe(true);
});

test('without a face nothing is proposed', async () => {
  await expect(track('mouth', { faces: () => [] })).rejects.toThrow(/No face.*by hand/);
});
