import { expect, test } from 'vitest';
import { ProjectNames } from './project-names';

test('a hidden date bears only on a document in which it stands', () => {
  const hidden = ['3 May 2019', '3 June 2020', '4 May 2020'].map((name) => ({
    name,
    category: 'date',
    by: ['a'],
  }));
  const names = new ProjectNames(
    [{ documentId: 'a', addedAt: 0, hidden, kept: [], takenWords: [] }],
    'en',
  );
  const segments = [{ id: 's', tier: '', text: 'From 3 May 2019 to 4 June 2020.' }];
  expect(names.bearingOn({ segments }).map(({ name }) => name)).toEqual(['3 May 2019']);
});
