import { expect, test } from 'vitest';
import { decided, hide, keep, region, ruling } from '@/testing/decided';
import { gather, teamReport } from './team-report';

const report = (document, more = {}) =>
  teamReport([gather({ ...document, name: 'talk', tracks: [], ...more })], (id) =>
    id.toUpperCase(),
  );

test('people who hide one name at different places agree', () => {
  expect(report(decided({ a: [hide('Anna')], b: [hide('Anna', {}, 1)] }))).toMatchObject({
    independent: true,
    nominalAlpha: 1,
    byCategory: [{ spans: 4 }],
  });
});

test('the independent figure is from the layers as they were finished, and from those who finished', () => {
  const { finishes } = decided({ a: [hide('Tom'), hide('Leeds')], b: [hide('Tom')] });
  const later = decided({
    a: [hide('Tom'), hide('Leeds')],
    b: [hide('Tom'), hide('Leeds')],
    c: [hide('met')],
  });
  expect(report({ ...later, finishes })).toMatchObject({
    annotators: ['A', 'B'],
    pairs: [{ exactF1: 2 / 3 }],
  });
});

test('work on another basis is reported apart', () => {
  const document = decided({ a: [hide('Tom')], b: [hide('Tom')], c: [hide('Leeds')] });
  document.finishes[2].basis = 'together';
  expect(report(document)).toMatchObject({
    basis: 'alone',
    annotators: ['A', 'B'],
    others: [{ basis: 'together', independent: false, annotators: ['A', 'B', 'C'] }],
  });
});

test('a ruling turns a hit into a false alarm', () => {
  const [leeds, kept] = [hide('Leeds'), keep('Leeds')];
  const people = { a: [hide('Tom'), leeds], b: [hide('Tom'), kept] };
  const proposals = [{ ...hide('Leeds'), recognisers: ['model'] }];
  expect(report(decided(people), { proposals })).toMatchObject({
    openDisagreements: 1,
    methods: [
      { name: 'Model', hits: 1 },
      { name: 'A', hits: 2 },
      { name: 'B', misses: 1 },
    ],
  });
  expect(
    report(decided(people, 'alone', [ruling(keep('Leeds'), [leeds, kept])]), { proposals }),
  ).toMatchObject({
    openDisagreements: 0,
    methods: [{ hits: 0, falseAlarms: 1 }, { falseAlarms: 1 }, { misses: 0 }],
  });
});

test('regions and withheld passages are compared on the recording’s time, apart from the text', () => {
  const passage = () => hide('met Tom', { withheld: { time: { start: 1, end: 2 } } });
  const document = decided({ a: [region(-1, 0.5), passage()], b: [region(7, 8), passage()] });
  const { regions, withheld, byCategory } = report(document, {
    tracks: [{ offset: 2, duration: 12 }],
  });
  expect(regions.timeAlpha).toBeLessThan(0);
  expect(withheld.timeAlpha).toBe(1);
  expect(byCategory).toEqual([]);
});

test('a name that is hidden in another document counts as final when methods are compared', () => {
  const document = decided({ a: [hide('Tom')] });
  const proposals = [{ ...hide('Leeds'), recognisers: ['model'] }];
  const hiddenNames = [{ name: 'Leeds', category: 'place', by: ['b'], isElsewhere: true }];
  expect(report(document, { proposals }).methods[0]).toMatchObject({ hits: 0, falseAlarms: 1 });
  expect(report(document, { proposals, hiddenNames }).methods).toMatchObject([
    { name: 'Model', hits: 1, falseAlarms: 0 },
    { name: 'A', hits: 1, misses: 1 },
  ]);
});
