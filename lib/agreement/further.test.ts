import { create } from 'lib0/prng';
import { describe, expect, test } from 'vitest';
import { measureAgreement } from '.';
import { agreementInputSchema } from './input';
import { compareMethods } from './methods';

/** Word `at` of a text of two-letter words. */
const word = (at: number, more = {}) => ({
  start: 3 * at,
  end: 3 * at + 2,
  category: 'person',
  ...more,
});
const textOf = (words: number) =>
  Array.from({ length: words }, (_, at) =>
    String.fromCharCode(97 + (at % 26), 97 + (Math.floor(at / 26) % 26)),
  ).join(' ');
const measure = (annotators, more = {}, words = 20) =>
  measureAgreement({ documents: [{ id: 'a', text: textOf(words), annotators, ...more }] }, 'alone');

test('the confusion matrix counts each pair of people once, in either order', () => {
  const place = { category: 'place' };
  const { confusion } = measure(
    { A: [word(0), word(1), word(2, place)], B: [word(0), word(1, place), word(2), word(3)] },
    {},
    6,
  );
  expect(confusion).toEqual({
    categories: [null, 'person', 'place'],
    words: [
      [2, 1, 0],
      [1, 1, 2],
      [0, 2, 0],
    ],
  });
});

test('hide or keep is compared where both decided, and a keep is no mark', () => {
  const keep = { verdict: 'keep' };
  const agreement = measure({
    A: [word(0), word(1), word(2, keep), word(3, keep), word(4)],
    B: [word(0), word(1, keep), word(2, keep), word(3, keep)],
  });
  // Three hides and five keeps, with one split place: 1 − (2/8) / (30/56).
  expect(agreement.verdicts).toMatchObject({
    places: 4,
    verdictAgreement: 0.75,
    verdictAlpha: expect.closeTo(8 / 15),
  });
  expect(agreement.byCategory[0].spans).toBe(4);
  expect(measure({ A: [word(0)], B: [word(0)] }).verdicts.verdictAgreement).toBeNull();
});

test('B³ of merging two of three entities is that of Bagga and Baldwin’s example', () => {
  const grouped = (entities: string) => [...entities].map((entity, at) => word(at, { entity }));
  const { grouping } = measure({ A: grouped('aaaaabbccccc'), B: grouped('xxxxxyyyyyyy') });
  // Recall 1, precision 16/21.
  expect(grouping).toMatchObject({ mentions: 12, entityB3: expect.closeTo(32 / 37) });
  expect(measure({ A: [word(0), word(1)], B: [word(0), word(1)] }).grouping.entityB3).toBeNull();
});

test('unitizing α over time gives the published figure', () => {
  const times = (...units) =>
    units.map(([at, length]) => ({ start: (at - 150) / 100, end: (at - 150 + length) / 100 }));
  const regions = { A: times([225, 70], [370, 30]), B: times([220, 80], [355, 20], [400, 20]) };
  const agreement = measure({ A: [], B: [] }, { duration: 3, regions });
  expect(agreement.regions.timeAlpha).toBeCloseTo(0.728599, 6);
  expect(agreement.withheld).toMatchObject({
    timeAlpha: null,
    reasons: { timeAlpha: 'Nobody marked anything.' },
  });
});

test('masks overlap in time and space, within a track', () => {
  const mask = (start, end, x, track = 'one') => ({
    start,
    end,
    track,
    keyframes: [{ time: 0, x, y: 0, width: 0.2, height: 0.5 }],
  });
  const masksOf = (A, B) => measure({ A: [], B: [] }, { masks: { A, B } }).masks;
  // One's own double mask covers nothing more.
  expect(masksOf([mask(0, 2, 0), mask(0, 1, 0)], [mask(1, 3, 0.1)])).toMatchObject({
    maskTime: expect.closeTo(1 / 3),
    maskArea: expect.closeTo(1 / 3),
    maskVolume: expect.closeTo(1 / 7),
  });
  expect(masksOf([mask(0, 2, 0)], [mask(0, 2, 0, 'two')])).toMatchObject({
    maskTime: 0,
    maskArea: null,
  });
});

test('methods are judged by the final decisions', () => {
  const document = {
    ...{ id: 'a', text: textOf(9), final: [0, 1, 2, 3].map((at) => word(at)) },
    annotators: { A: [word(0), word(1), word(3), word(8), word(2, { verdict: 'keep' })] },
    recognisers: { model: [word(0), word(1), word(5)], list: [word(1), word(2)] },
  };
  expect(compareMethods([document])).toMatchObject([
    { name: 'list', hits: 2, misses: 2, falseAlarms: 0, alone: 1 },
    { name: 'model', hits: 2, misses: 2, falseAlarms: 1, alone: 1 },
    { name: 'A', kind: 'person', hits: 3, misses: 1, falseAlarms: 1, alone: 1 },
  ]);
});

describe('on simulated annotators', () => {
  /** Every fifth word is a name, which each of two people finds with a chance of 0.7. */
  function simulate(seed: number, words: number) {
    const random = create(seed);
    const names = Array.from({ length: words / 5 }, (_, at) => word(5 * at));
    const [A, B] = [0, 1].map(() => names.filter(() => random.next() < 0.7));
    return {
      agreement: measure({ A, B }, {}, words),
      missed: names.length - new Set([...A, ...B]).size,
    };
  }

  test(
    'intervals are seeded, and cover the true figure about as often as they claim',
    { tags: 'slow' },
    () => {
      expect(simulate(1, 2000).agreement).toEqual(simulate(1, 2000).agreement);
      // Two differ on 0.2 × 2 × 0.7 × 0.3 of the words, and by chance on 2 × 0.14 × 0.86.
      const truth = 1 - 0.084 / 0.2408;
      const intervals = Array.from(
        { length: 40 },
        (_, seed) => simulate(seed + 1, 2000).agreement.intervals.nominalAlpha,
      );
      expect(
        intervals.filter(([low, high]) => low < truth && truth < high).length,
      ).toBeGreaterThanOrEqual(34);
      expect(Math.max(...intervals.map(([low, high]) => high - low))).toBeLessThan(0.2);
    },
  );

  test('too little text gets no interval', () => {
    expect(simulate(1, 200).agreement.intervals).toBeUndefined();
  });

  test('the estimate of what both missed is near the truth', () => {
    const runs = Array.from({ length: 20 }, (_, seed) => simulate(seed + 1, 400));
    const total = (valueOf) => runs.reduce((sum, run) => sum + valueOf(run), 0);
    const ratio =
      total(({ agreement }) => agreement.unseen.missedByAll) / total(({ missed }) => missed);
    expect(ratio).toBeGreaterThan(0.75);
    expect(ratio).toBeLessThan(1.25);
  });
});

test.each([
  [{ regions: { A: [{ start: 0, end: 1 }] } }, 'is needed to compare regions'],
  [{ duration: 1, regions: { A: [{ start: 0, end: 2 }] } }, 'beyond the duration'],
  [{ masks: { Z: [] } }, 'is not among the annotators'],
  [{ final: [{ start: 0, end: 9 }] }, 'beyond the text'],
])('bad input is refused with its cause: %j', (more, message) => {
  const documents = [{ id: 'a', text: 'Ann', annotators: { A: [] }, ...more }];
  expect(agreementInputSchema.safeParse({ documents }).error.issues[0].message).toContain(message);
});
