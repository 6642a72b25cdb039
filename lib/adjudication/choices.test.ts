import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { ruleAll } from '@/lib/collab/shapes';
import { indexOf } from '@/lib/model/segment-index';
import { resolvePlans } from '@/lib/plan';
import { CONTENT, decided, hide, keep, mask, region } from '@/testing/decided';
import { hidingAll, keepingAll, seenIn, sidesOf } from './choices';
import { disagreementsOf } from './disagreements';

function ruled(document, choose) {
  const [first] = disagreementsOf(document);
  const made = ruleAll(new Y.Doc(), choose(first), { by: 'judge', saw: seenIn(first) });
  return { ...document, rulings: [...document.rulings, ...made] };
}
const planOf = (document) => resolvePlans([document])[0];
const hiddenIn = (document) => planOf(document).spans.map(indexOf(CONTENT).textOf);

test('each side can be chosen, and those who said the same share one', () => {
  const document = decided({
    a: [hide('Tom in')],
    b: [hide('in Leeds')],
    c: [hide('in Leeds')],
    d: [],
  });
  const sides = sidesOf(disagreementsOf(document)[0]);
  expect(sides.map(({ people }) => people.map(({ by }) => by).join(''))).toEqual(['a', 'bc', 'd']);
  expect(sides.map(({ drafts }) => hiddenIn(ruled(document, () => drafts)))).toEqual([
    ['Tom in'],
    ['in Leeds'],
    [],
  ]);
  expect(hiddenIn(ruled(document, hidingAll))).toEqual(['Tom in Leeds']);
});

test('a repeat that a colleague kept is hidden, until it is ruled kept', () => {
  const document = decided({ a: [hide('Anna')], b: [hide('Anna'), keep('Anna', {}, 1)] });
  expect(hiddenIn(document)).toEqual(['Anna', 'Anna']);
  expect(hiddenIn(ruled(document, keepingAll))).toEqual(['Anna']);
  expect(hiddenIn(ruled(document, hidingAll))).toEqual(['Anna', 'Anna']);
});

test('letting a passage stay leaves the names in it hidden', () => {
  const passage = hide('Later Anna left', { withheld: { time: { start: 5, end: 7 } } }, 1);
  const document = ruled(decided({ a: [hide('Anna'), passage], b: [hide('Anna')] }), keepingAll);
  expect(hiddenIn(document)).toEqual(['Anna', 'Anna']);
  expect(planOf(document).blackouts).toEqual([]);
  expect(disagreementsOf(document)).toEqual([]);
});

const WORDS = ['Anna', 'Anna Berg', 'Berg met', 'Tom', 'Tom in Leeds', 'Leeds'];
const decision = fc.oneof(
  fc
    .tuple(
      fc.constantFrom(hide, keep),
      fc.constantFrom(...WORDS),
      fc.constantFrom('person', 'place'),
    )
    .map(
      ([make, words, category]) =>
        () =>
          make(words, { category }),
    ),
  fc.constantFrom(hide, keep).map((make) => () => make('Anna', {}, 1)),
  fc.constantFrom('met Tom', 'Berg met Tom').map((words) => () => hide(words, { withheld: {} })),
  fc.nat(4).map((start) => () => region(start, start + 1.5)),
  fc.tuple(fc.nat(2), fc.nat(4)).map(
    ([start, x]) =>
      () =>
        mask(start, start + 2, x / 8),
  ),
);
const layer = fc.array(decision, { maxLength: 4 }).map((makers) => makers.map((make) => make()));
const people = fc.record({ a: layer, b: layer, c: layer });

test('whatever is chosen, the queue comes to an end', () => {
  fc.assert(
    fc.property(people, fc.infiniteStream(fc.nat(20)), (layers, picks) => {
      let document = decided(layers);
      for (let left = 20; left > 0 && disagreementsOf(document).length > 0; left--) {
        document = ruled(document, (first) => {
          const choices = [
            hidingAll(first),
            keepingAll(first),
            ...sidesOf(first).map(({ drafts }) => drafts),
          ];
          return choices[picks.next().value % choices.length];
        });
      }
      expect(disagreementsOf(document)).toEqual([]);
    }),
  );
});

test('ruling to hide never shows what was hidden before', () => {
  const covered = (document) =>
    planOf(document).spans.flatMap(({ segmentId, start, end }) =>
      Array.from({ length: end - start }, (_, at) => `${segmentId} ${start + at}`),
    );
  fc.assert(
    fc.property(people, (layers) => {
      const before = decided(layers);
      fc.pre(disagreementsOf(before).length > 0);
      const after = ruled(before, hidingAll);
      expect(covered(after)).toEqual(expect.arrayContaining(covered(before)));
    }),
  );
});

test('an anchor that only one of them has does not part two equal opinions', () => {
  const anchor = { before: '', words: 'Tom', after: '' };
  const document = decided({ a: [hide('Tom', { anchor })], b: [hide('Tom')], c: [keep('Tom')] });
  expect(sidesOf(disagreementsOf(document)[0]).map(({ people }) => people.length)).toEqual([2, 1]);
});
