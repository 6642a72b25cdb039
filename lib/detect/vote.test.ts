import fc from 'fast-check';
import { expect, test } from 'vitest';
import { vote } from './vote';

const segment = { id: 's', tier: 'Text', text: 'the Anna Roe Fund, anna@roe.example' };

function ballot(words: string, category: string, score: number, recogniser = 'a', more = {}) {
  const start = segment.text.indexOf(words);
  return {
    segmentId: 's',
    start,
    end: start + words.length,
    category,
    score,
    recogniser,
    reasons: [recogniser],
    ...more,
  };
}

const settled = (...ballots) =>
  vote(segment, ballots, 0.25).map(
    ({ start, end, category }) => `${category}: ${segment.text.slice(start, end)}`,
  );

test('weak votes of two recognisers add up, but not two of one', () => {
  const weak = ballot('Anna', 'person', 0.2);
  expect(settled(weak, weak)).toEqual([]);
  expect(vote(segment, [weak, ballot('Anna', 'person', 0.1, 'b')], 0.25)).toMatchObject([
    { score: 0.28, reasons: ['a', 'b'], recognisers: ['a', 'b'] },
  ]);
});

test('a weak long finding does not take a confident inner one down with it', () => {
  expect(
    settled(ballot('the Anna Roe Fund', 'organisation', 0.1), ballot('Roe', 'person', 0.7, 'b')),
  ).toEqual(['person: Roe']);
});

test('the stronger side settles the category, but a sure person stays a person', () => {
  const fund = ballot('Anna Roe Fund', 'organisation', 0.95);
  expect(settled(fund, ballot('Anna Roe', 'person', 0.5, 'b'))).toEqual([
    'organisation: Anna Roe Fund',
  ]);
  expect(settled(fund, ballot('Anna Roe', 'person', 0.9, 'b'))).toEqual([
    'person: Anna Roe',
    'organisation: Fund',
  ]);
});

test('an objection sinks a word, but neither a longer name nor the team’s list', () => {
  const objection = ballot('Roe', 'other', 1, 'b', { against: true });
  expect(settled(objection, ballot('Roe', 'person', 0.99))).toEqual([]);
  expect(settled(objection, ballot('Anna Roe', 'person', 0.9))).toEqual(['person: Anna Roe']);
  expect(settled(objection, ballot('Roe', 'person', 1, 'list', { certain: true }))).toEqual([
    'person: Roe',
  ]);
});

test('an address stays whole around a listed name, and a name with a replacement keeps its edges', () => {
  const address = ballot('anna@roe.example', 'contact', 0.9, 'a', { whole: true });
  expect(settled(address, ballot('anna', 'person', 1, 'list', { certain: true }))).toEqual([
    'contact: anna@roe.example',
  ]);
  const listed = ballot('Anna', 'person', 1, 'list', { certain: true, exact: true });
  expect(settled(listed, ballot('Anna Roe', 'person', 0.9))).toEqual([
    'person: Anna',
    'person: Roe',
  ]);
});

test('proposals never overlap, and cover every letter of what is certain', () => {
  const { length } = segment.text;
  const ballots = fc
    .record({
      start: fc.nat(length - 1),
      size: fc.integer({ min: 1, max: 12 }),
      score: fc.double({ min: 0, max: 1, noNaN: true }),
      category: fc.constantFrom('person', 'date', 'contact'),
      recogniser: fc.constantFrom('a', 'b'),
      flags: fc.constantFrom(
        {},
        { against: true },
        { certain: true },
        { whole: true },
        { certain: true, exact: true },
      ),
    })
    .map(({ size, flags, ...rest }) => ({
      ...rest,
      ...flags,
      segmentId: 's',
      reasons: [],
      end: Math.min(length, rest.start + size),
    }));
  const property = fc.property(fc.array(ballots), (all) => {
    const proposals = vote(segment, all, 0.25);
    proposals.forEach(({ start }, at) =>
      expect(start).toBeGreaterThanOrEqual(proposals[at - 1]?.end ?? 0),
    );
    for (const { index } of segment.text.matchAll(/\w/g)) {
      const covers = ({ start, end }) => start <= index && index < end;
      if (all.some((each) => each.certain && covers(each)))
        expect(proposals.some(covers)).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
