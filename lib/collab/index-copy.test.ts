import { expect, test } from 'vitest';
import { emptyEntry, indexFor, readChanges, withChanges } from './index-copy';

const entry = (documentId, addedAt, ...names) => ({
  ...emptyEntry(documentId, addedAt),
  hidden: names.map((name) => ({ name, category: 'person', by: ['ann'] })),
});
const changes = (items, more = {}) => ({ stamp: 's', items, removed: [], ...more });

test('pages are joined under the first one’s stamp', async () => {
  const labels = [{ category: 'person', number: 1, entityId: 'person:ilka' }];
  const pages = {
    '': changes([entry('a', 1)], { stamp: 'early', next: 'one' }),
    one: changes([entry('b', 2)], { stamp: 'late', removed: ['c'], labels, next: null }),
  };
  const get = async (path) => pages[new URL(path, 'http://sotto').searchParams.get('cursor') ?? ''];
  expect(await readChanges(get, 'project')).toMatchObject({
    ...{ stamp: 'early', removed: ['c'], labels },
    items: [{ documentId: 'a' }, { documentId: 'b' }],
  });
});

test('a copy that is sent afresh drops what is not sent, and keeps the objects that are equal', () => {
  const copy = withChanges(undefined, changes([entry('b', 2, 'Joris'), entry('a', 1, 'Ilka')]));
  const fresh = withChanges(
    copy,
    changes([entry('b', 2, 'Joris')], { afresh: { withheld: ['a'] } }),
  );
  expect(fresh).toMatchObject({ entries: [{ documentId: 'b' }], withheld: ['a'] });
  expect(fresh.entries[0]).toBe(copy.entries[1]);
});

test('a document’s index stays the same array while only its own entry changes', () => {
  const own = { documentId: 'b', addedAt: 2 };
  let copy = withChanges(undefined, changes([entry('c', 3, 'Wanda'), entry('a', 1, 'Ilka')]));
  const index = indexFor(own, copy.entries);
  expect(index.map(({ documentId }) => documentId)).toEqual(['a', 'b', 'c']);
  copy = withChanges(copy, changes([entry('b', 2, 'Joris')]));
  expect(indexFor(own, copy.entries, index)).toBe(index);

  copy = withChanges(copy, changes([entry('c', 3)]));
  const next = indexFor(own, copy.entries, index);
  expect(next.map((each, at) => each === index[at])).toEqual([true, true, false]);
});
