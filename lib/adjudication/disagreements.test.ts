import { expect, test } from 'vitest';
import { decided, hide, keep, mask, region, ruling } from '@/testing/decided';
import { disagreementsOf } from './disagreements';

const found = (...args: Parameters<typeof decided>) =>
  disagreementsOf(decided(...args)).map(({ kind, difference }) => `${kind} ${difference}`);
const ROTH = { name: 'Anna Roth', category: 'person' };

test.each([
  ['the same marks', [hide('Anna')], [hide('Anna')], []],
  ['a keep that nobody contests', [keep('Leeds')], [], []],
  ['a mark that one missed', [hide('Leeds')], [], ['mention missed']],
  ['hide against keep', [hide('Leeds')], [keep('Leeds')], ['mention verdict']],
  ['other edges', [hide('Anna Berg')], [hide('Berg')], ['mention edges']],
  [
    'other categories',
    [hide('Leeds')],
    [hide('Leeds', { category: 'place' })],
    ['mention category'],
  ],
  ['other referents', [hide('Anna', { refersTo: ROTH })], [hide('Anna')], ['mention entity']],
  ['one name hidden at different repeats', [hide('Anna')], [hide('Anna', {}, 1)], []],
  [
    'a passage',
    [hide('met Tom', { withheld: {} }), hide('Tom')],
    [hide('Tom')],
    ['passage missed'],
  ],
  ['regions drawn nearly alike', [region(1, 2)], [region(1.1, 2.2)], []],
  ['regions with other ends', [region(1, 2)], [region(1, 3)], ['region edges']],
  ['a region of one', [region(1, 2)], [], ['region missed']],
  ['masks drawn nearly alike', [mask(1, 2, 0.1)], [mask(1, 2, 0.12)], []],
  ['masks that barely meet', [mask(1, 2, 0.1)], [mask(1, 2, 0.25)], ['mask edges']],
  [
    'masks on different things',
    [mask(1, 2, 0.1)],
    [mask(1, 2, 0.6)],
    ['mask missed', 'mask missed'],
  ],
])('between independent annotators: %s', (_, a, b, expected) => {
  expect(found({ a, b })).toEqual(expected);
});

test('those who work together assent by saying nothing, and object by keeping', () => {
  const a = [hide('Leeds'), hide('Tom'), region(1, 2), hide('Anna')];
  const b = [keep('Tom'), hide('Anna', { refersTo: ROTH })];
  expect(found({ a, b }, 'together')).toEqual(['mention verdict']);
});

test.each(['alone', 'together'] as const)(
  'a repeat that one hid and the other kept is a disagreement, when working %s',
  (basis) => {
    const people = { a: [hide('Anna')], b: [hide('Anna'), keep('Anna', {}, 1)] };
    expect(disagreementsOf(decided(people, basis))).toMatchObject([
      { difference: 'verdict', text: { segmentId: 's1' }, time: { start: 5 } },
    ]);
    expect(found({ a: [hide('Anna'), keep('Anna', {}, 1)] }, basis)).toEqual([]);
  },
);

test('a ruling settles what it saw, and only a later hide reopens it', () => {
  const [a, b] = [hide('Leeds'), keep('Leeds')];
  const kept = [ruling(keep('Leeds'), [a, b])];
  expect(found({ a: [a], b: [b] }, 'alone', kept)).toEqual([]);
  expect(found({ a: [a], b: [b], c: [hide('Leeds')] }, 'alone', kept)).toEqual(['mention verdict']);
  const hidden = [ruling(hide('Leeds'), [a, b])];
  expect(found({ a: [a], b: [b], c: [keep('Leeds')] }, 'alone', hidden)).toEqual([]);
});
