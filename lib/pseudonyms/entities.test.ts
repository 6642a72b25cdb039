import { expect, test } from 'vitest';
import { namesakeOf, resolveEntities } from './entities';
import { assignLabels } from './labels';

const person = (name) => ({ name, category: 'person' });
const id = (name) => `person:${name.toLowerCase()}`;
const sameAs = (...pairs) => ({ sameAs: new Map(pairs.map((pair) => pair.map(id))) });

function groups(names, edits = {}) {
  const entityOf = resolveEntities(names.map(person), { language: 'en', edits });
  return names.map((name) => entityOf(person(name)).name);
}

test('a merge joins two entities with all their forms', () => {
  expect(groups(['Ann Roe', 'Roe', 'Granny'], sameAs(['Ann Roe', 'Granny']))).toEqual([
    'Granny',
    'Granny',
    'Granny',
  ]);
});

test('merges in both directions, made offline, give one entity', () => {
  expect(groups(['Zed', 'Abe'], sameAs(['Zed', 'Abe'], ['Abe', 'Zed']))).toEqual(['Abe', 'Abe']);
});

test('a form that is split off stands alone', () => {
  expect(groups(['Ann Roe', 'Ann', 'Roe'], sameAs(['Ann', 'Ann']))).toEqual([
    'Ann Roe',
    'Ann',
    'Ann Roe',
  ]);
});

test('a shared surname is asked about, until its bearers are merged', () => {
  const names = ['Ann Roe', 'Tom Roe', 'Roe'].map(person);
  const candidates = (edits) =>
    resolveEntities(names, { language: 'en', edits })(person('Roe')).candidates?.map(
      ({ name }) => name,
    );
  expect(candidates({})).toEqual(['Ann Roe', 'Tom Roe']);
  expect(candidates(sameAs(['Ann Roe', 'Tom Roe']))).toBeUndefined();
});

test('a namesake is another entity', () => {
  const other = namesakeOf('Ann Roe', ['Ann Roe (2)']);
  expect(groups(['Ann Roe', other])).toEqual(['Ann Roe', 'Ann Roe (3)']);
});

test('what was said of a name, and its frozen number, hold when the full name turns up', () => {
  const edits = { category: new Map([[id('Ann'), 'family']]) };
  const entity = resolveEntities(['Ann', 'Ann Roe'].map(person), { edits })(person('Ann Roe'));
  expect(entity.category).toBe('family');
  const labels = assignLabels(
    [{ entity }],
    [{ entityId: id('Ann'), category: 'family', number: 7 }],
  );
  expect(labels.get(entity.id).number).toBe(7);
});
