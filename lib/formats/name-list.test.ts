import { expect, test } from 'vitest';
import { bytesOf } from '@/testing/formats/helpers';
import { xlsxFile } from '@/testing/formats/office';
import { readNameList } from './name-list';
import { csvFile } from './tables/write';

const ROWS = [
  ['Names'],
  [],
  ['Replacement', ' Name ', 'CATEGORY'],
  ['', 'Roth, Ida', ''],
  ['a "town"', 'Köln', 'Place'],
];

test.each([
  ['a.xlsx', xlsxFile(ROWS)],
  ['a.csv', csvFile(ROWS)],
  ['a.csv', 'name;category;replacement\r\nRoth, Ida;;\r\n;;\r\nKo\u0308ln;location;a "town"'],
  ['a.txt', 'name\tcategory\treplacement\nRoth,\u00a0Ida\nKöln\tplace\ta "town"\n'],
])('a table is read from %s (%#)', async (fileName, source) => {
  expect(await readNameList(fileName, bytesOf(source))).toEqual([
    { name: 'Roth, Ida', category: 'person' },
    { name: 'Köln', category: 'place', replacement: 'a "town"' },
  ]);
});

test.each([
  ['names', '\ufeff Roth, Ida \r\n\r\nVera\r\n'],
  ['a.csv', '"Roth, Ida"\nVera\n'],
  ['a.csv', 'name\n"Roth, Ida"\nVera\n'],
])('a name a line is read from %s (%#)', async (fileName, source) => {
  const names = await readNameList(fileName, bytesOf(source));
  expect(names.map(({ name }) => name)).toEqual(['Roth, Ida', 'Vera']);
});

test.each([
  ['who,what\nIda,person\n', /^a\.csv: .*none is headed “name”/],
  ['name,category\nIda,person\n,place\n', /Row 3 has no name/],
  ['name\nRoth, Ida\n', /Row 2 has more cells than the header/],
])('%j is refused rather than half read', async (source, message) => {
  await expect(readNameList('a.csv', bytesOf(source))).rejects.toThrow(message);
});
