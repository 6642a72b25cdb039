import { expect, test } from 'vitest';
import { nameFinderFor } from './name-finder';

test.each([
  ['Zoë', 'Hi Zoe\u0308!', ['Zoe\u0308']],
  ['Keller', 'Kel\u00ADler and Kellerman', ['Kel\u00ADler']],
  ['Maria Keller', '😀 MARIA\u00A0\nKeller; Maria. Keller', ['MARIA\u00A0\nKeller']],
  ["O'Neil", 'O’Neil’s dog', ['O’Neil']],
  ['+49 30 1234', 'call +49 30 1234.', ['+49 30 1234']],
  ['王伟', '我是王伟的朋友', ['王伟']],
  ['Donald', 'McDonald', []],
  ['…', 'so …', []],
  ['Maria', 'so Ma:ri[a] and Ma(r)ia, Ma ria', ['Ma:ri[a', 'Ma(r)ia']],
  ['Maria Keller', 'Maria_Keller, Maria: Keller', ['Maria_Keller', 'Maria: Keller']],
  ['Maria Keller', 'write to maria.keller@example.org', ['maria.keller']],
  ['Jürgen Maas', 'see https://example.org/J%C3%BCrgen%20Maas', ['J%C3%BCrgen%20Maas']],
])('%s is found in %j as %j', (name, text, expected) => {
  const found = nameFinderFor([{ id: 's', tier: 'Text', text }])(name);
  expect(found.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

test('a name is followed into the same speaker’s next segment, unless a silence lies between', () => {
  const segments = [
    ['A', 0, 'I met Ma'],
    ['A', 1, 'ria'],
    ['B', 1, 'hm'],
    ['A', 2, 'Keller and Maria'],
    ['A', 9, 'Keller'],
  ] as const;
  const find = nameFinderFor(
    segments.map(([speaker, start, text], at) => {
      return { id: `s${at}`, tier: 'Text', speaker, text, time: { start, end: start + 1 } };
    }),
  );
  const found = find('Maria Keller').map(({ segment, start, end }) =>
    segment.text.slice(start, end),
  );
  expect(found).toEqual(['Ma', 'ria', 'Keller']);
});
