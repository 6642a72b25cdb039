import { expect, test } from 'vitest';
import { csvFile } from '@/lib/formats/tables/write';
import { CATEGORIES } from '@/lib/model/category';
import { indexOf } from '@/lib/model/segment-index';
import { matchKeyfile } from './match';
import { readChangeRows } from './read';
import { changeRows, keyfileRows } from './rows';

const SOURCE = { id: 's', tier: 'Text', speaker: 'A', text: 'Tom said I met Ana tody.' };

function rangeOf({ id, text }, words) {
  const start = text.indexOf(words);
  return { segmentId: id, start, end: start + words.length };
}

/** Each name is `[words, replacement]`. */
function documentWith(old, text, inSource, inCorrection) {
  const correction = { id: 'c', tier: 'Correction', text, corrects: rangeOf(SOURCE, old) };
  const edits = [
    ...inSource.map((name) => [SOURCE, ...name]),
    ...inCorrection.map((name) => [correction, ...name]),
  ].map(([segment, words, replacement]) => ({
    ...rangeOf(segment, words),
    replacement,
    kind: 'replaced',
  }));
  const spans = edits.map((edit) => ({
    ...edit,
    cause: 'decision',
    entity: { category: 'person' },
  }));
  const content = { segments: [SOURCE, correction] };
  return { fileName: 'a.txt', releasedAs: 'a.txt', content, spans, edits };
}
const rowsOf = (document) =>
  keyfileRows([document])
    .slice(1)
    .map((row) => row.slice(4, 7));
const [TOM, ANA, ANNA] = [
  ['Tom', 'N1'],
  ['Ana', 'N2'],
  ['Anna', 'N2'],
];
const applied = documentWith('met Ana tody', 'met Anna today', [TOM, ANA], [ANNA]);

test('a correction has a row, and each name in it one with only its own words', () => {
  expect(rowsOf(applied)).toEqual([
    ['replaced', 'Tom', 'N1'],
    ['corrected', 'met Ana tody', 'met N2 today'],
    ['replaced', 'Anna', 'N2'],
  ]);
  expect(
    keyfileRows([applied])
      .slice(1)
      .map((row) => [row[2], row[8]]),
  ).toEqual([
    ['A', 'N1 said I met N2 today.'],
    ['A', 'N1 said I met N2 today.'],
    ['A', 'met N2 today'],
  ]);
  expect(changeRows([applied]).join()).not.toMatch(/Tom|Ann?a|tody/);
});

test('a correction without a name has its row', () => {
  expect(rowsOf(documentWith('tody', 'today', [], []))).toEqual([['corrected', 'tody', 'today']]);
});

test('a correction that is left out has no rows', () => {
  const document = documentWith('Tom said I met Ana', 'Thom said I met Anna', [TOM, ANA], [ANNA]);
  expect(rowsOf(document)).toEqual([
    ['replaced', 'Tom', 'N1'],
    ['replaced', 'Ana', 'N2'],
  ]);
  expect(changeRows([document]).join()).not.toContain('Thom');
});

test('an import makes no hide of a correction’s row', async () => {
  const content = { segments: [SOURCE] };
  const rows = await readChangeRows('key.csv', csvFile(keyfileRows([applied])));
  const { mentions, unmatched } = matchKeyfile(
    rows,
    [{ id: 'a', fileName: 'a.txt', content }],
    CATEGORIES,
  );
  expect(mentions.get('a').map(indexOf(content).textOf)).toEqual(['Tom']);
  expect(unmatched.map(({ row }) => row.original)).toEqual(['met Ana tody', 'Anna']);
});
