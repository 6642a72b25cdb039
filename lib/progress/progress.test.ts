import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forecastOf, sizeOf } from './forecast';
import { historyOf } from './history';
import { sensitivityOf } from './sensitivity';
import { shareOut } from './share-out';
import { stageOf } from './stage';

const person = (assigned: boolean, finished: boolean, read = 0) => ({ assigned, finished, read });

test.each([
  ['todo', { people: [person(true, false)], isBegun: false }],
  ['annotating', { people: [person(true, true), person(true, false)] }],
  ['annotating', { people: [person(false, true), person(false, false)] }],
  ['adjudicating', { people: [person(true, true), person(false, false)], open: 2 }],
  ['adjudicating', { people: [person(true, true)] }],
  ['ready', { people: [person(false, true)], open: 0 }],
  ['released', { people: [], releaseStage: 'released' }],
])('the stage is %s for %j', (stage, facts) => {
  expect(stageOf({ isBegun: true, releaseStage: null, ...facts })).toBe(stage);
});

test('the forecast starts from 130 hours for 160,000 words, and moves to the project’s own pace', () => {
  const documents = (done: number) => [
    { size: done, stage: 'released', people: [] },
    { size: 160_000, stage: 'todo', people: [] },
  ];
  expect(forecastOf(documents(0), 0).hoursLeft).toBeCloseTo(130);
  expect(forecastOf(documents(0), 20).hoursLeft).toBeCloseTo(130);
  expect(forecastOf(documents(50_000), 0).hoursLeft).toBeCloseTo(130);
  // At their own pace, 320 hours would be left.
  expect(forecastOf(documents(10_000), 20).hoursLeft).toBeCloseTo((130 + 320) / 2);
  expect(forecastOf(documents(990_000), 1980).hoursLeft).toBeCloseTo(318.1);
});

test('a document that is being annotated counts by what has been read, and a recording by its length', () => {
  const people = [person(true, true), person(true, false, 0.5)];
  expect(forecastOf([{ size: 100, stage: 'annotating', people }], 0).done).toBeCloseTo(0.7 * 0.75);
  expect(sizeOf(0, [{ duration: 60 }, { duration: 50 }])).toBe(120);
});

test('the history adds up by day, until today', () => {
  const documents = [
    { size: 5, added: '2031-03-01', begun: '2031-03-04' },
    { size: 2, added: '2031-03-04' },
  ];
  expect(
    historyOf(documents, '2031-03-09').map(({ day, added, begun }) => [day, added, begun]),
  ).toEqual([
    ['2031-02-28', 0, 0],
    ['2031-03-01', 5, 0],
    ['2031-03-04', 7, 5],
    ['2031-03-09', 7, 5],
  ]);
});

test('sharing out covers every document, doubles the chosen share and keeps the loads close', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 5000 }), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(
      sizes,
      fc.integer({ min: 2, max: 5 }),
      fc.constantFrom(0, 0.2, 1),
      (all, count, share) => {
        const people = [...'abcde'].slice(0, count);
        const shared = shareOut(
          all.map((size, at) => ({ id: `${at}`, size })),
          people,
          share,
        );
        const teams = all.map((_, at) => new Set(shared.get(`${at}`)));
        const twice = share && Math.max(1, Math.round(share * all.length));
        expect(teams.map(({ size }) => size).sort()).toEqual(
          all.map((_, at) => (at < all.length - twice ? 1 : 2)),
        );
        const loads = people.map((id) =>
          all.reduce((sum, size, at) => sum + (teams[at].has(id) ? size : 0), 0),
        );
        expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(2 * Math.max(...all));
      },
    ),
  );
});

test('sharing out varies the pairs, and counts the work that people have already', () => {
  const documents = Array.from({ length: 12 }, (_, at) => ({ id: `${at}`, size: 10 }));
  const pairs = [...shareOut(documents, [...'abcd'], 1).values()].map((pair) =>
    pair.sort().join(''),
  );
  expect(new Set(pairs).size).toBe(6);
  expect(
    [...shareOut(documents, [...'ab'], 0, new Map([['a', 100]])).values()]
      .flat()
      .filter((id) => id === 'a'),
  ).toHaveLength(1);
});

test.each([
  ['She was born on |1 May 1950|.', 1],
  ['Elle est née le |1er mai 1950|.', 1],
  ['Sie wurde am |1. Mai 1950| geboren.', 1],
  ['Я родилась в |1950 году|.', 1],
  ['Olen syntynyt |1.5.1950|.', 1],
  ['The stubborn man left on |1 May 1950|.', 0],
])('dates of birth in “%s”: %i', (marked, count) => {
  const content = { segments: [{ id: 's', tier: 'Text', text: marked.replaceAll('|', '') }] };
  const date = {
    segmentId: 's',
    start: marked.indexOf('|'),
    end: marked.lastIndexOf('|') - 1,
    category: 'date',
  };
  expect(sensitivityOf(content, [date], [date])).toMatchObject({
    birthDates: { hidden: count, visible: 0 },
    categories: { date: 1 },
  });
  expect(sensitivityOf(content, [], [date, date])).toMatchObject({
    birthDates: { hidden: 0, visible: count },
    hiddenWords: 0,
  });
});
