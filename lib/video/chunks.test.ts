import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chainOf, describeMasks, missingChunks } from './chunks';
import { boxesForFrame } from './mask-geometry';

const CLOCK = { ticksPerSecond: 10, frameRate: 10, end: 9 };

test('a frame that is held stands for the chunks in which no other appears', () => {
  expect(missingChunks([{ from: 0, until: 65 }], CLOCK)).toEqual([3, 4]);
  expect(missingChunks([{ from: 41, until: Infinity }], CLOCK)).toEqual([0, 1]);
});

test('chunks that do not meet at a seam make no picture', () => {
  const last = { from: 21, until: Infinity };
  expect(chainOf([last, { from: 0, until: 21 }])).toHaveLength(2);
  expect(chainOf([last, { from: 0, until: 20 }])).toBeUndefined();
});

test(
  'masks that are described alike paint alike, and far keyframes do not count',
  { tags: 'slow' },
  () => {
    const time = fc.integer({ min: 0, max: 12 }).map((half) => half / 2);
    const keyframe = fc.record({ time, x: fc.constantFrom(0, 0.5) });
    const box = { y: 0, width: 0.1, height: 0.1 };
    const painted = (mask) =>
      [2, 2.5, 3, 3.5].map((start) => boxesForFrame(mask, { start, end: start + 0.5 }));
    let alike = 0;
    fc.assert(
      fc.property(
        fc.array(keyframe, { minLength: 1 }),
        keyframe,
        time,
        time,
        (keys, more, a, b) => {
          const [one, other] = [keys, [...keys, more]].map((each) => ({
            ...{ start: Math.min(a, b), end: Math.max(a, b) },
            keyframes: each.map((key) => ({ ...key, ...box })),
          }));
          const [first, second] = [one, other].map((mask) =>
            describeMasks([mask], { start: 2, end: 4 }),
          );
          if (first !== second) return;
          if (first) alike++;
          expect(painted(other)).toEqual(painted(one));
        },
      ),
      { numRuns: 2000 },
    );
    expect(alike).toBeGreaterThan(50);
  },
);
