import { expect, test } from 'vitest';
import { indexFor } from '@/lib/collab/index-copy';
import { entriesOf } from './legacy-names';

test('the names in an earlier copy keep their documents, and their order around the open one', () => {
  const name = (text, ...documentIds) => ({ name: text, category: 'person', documentIds });
  const team = {
    hidden: [name('Ilka', 'z', 'a', 'm'), name('Joris', 'y'), name('Wanda', 'a')],
    earlier: 2,
    kept: [['mill', 2]],
  };
  const index = indexFor({ documentId: 'own', addedAt: 1000 }, entriesOf(team, 1000));
  const named = index.filter(({ kept }) => kept.length === 0);
  expect(
    named.map(({ documentId, hidden }) => [documentId, ...hidden.map((each) => each.name)]),
  ).toEqual([['z', 'Ilka'], ['y', 'Joris'], ['own'], ['a', 'Ilka', 'Wanda'], ['m', 'Ilka']]);
  expect(index.flatMap(({ kept }) => kept)).toEqual(team.kept);
});
