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
])('%s is found in %j as %j', (name, text, expected) => {
  const found = nameFinderFor([{ id: 's', tier: 'Text', text }])(name);
  expect(found.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});
