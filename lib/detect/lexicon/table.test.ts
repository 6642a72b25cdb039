import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tableOf } from './table';

test('a table finds exactly its keys', () => {
  const key = fc.string({ unit: fc.constantFrom(...'ab äя-'), minLength: 1, maxLength: 4 });
  const property = fc.property(
    fc.dictionary(key, fc.constantFrom('c', 'GS')),
    key,
    (entries, other) => {
      const lines = Object.entries(entries).map((entry) => Buffer.from(`${entry.join('\t')}\n`));
      const table = tableOf(Buffer.concat(lines));
      for (const each of [other, ...Object.keys(entries)])
        expect(table(each)).toBe(entries[each] ?? '');
    },
  );
  fc.assert(property, { seed: 1 });
});
