import fs from 'node:fs';
import { expect, test } from 'vitest';
import { readSource } from '@/lib/formats';
import { replaced } from '@/lib/formats/patch/pieces';
import { csvFile } from '@/lib/formats/tables/write';
import { CATEGORIES } from '@/lib/model/category';
import { indexOf } from '@/lib/model/segment-index';
import { xlsxFile } from '@/testing/formats/office';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { markedUp, rewritten } from '@/testing/pseudonyms';
import { sharedData } from '@/testing/shared-data';
import { matchKeyfile } from './match';
import { readChangeRows } from './read';
import { changeRows, keyfileRows } from './rows';

async function imported(bytes, documents) {
  const targets = Object.entries(documents).map(([id, content]) => ({ id, fileName: id, content }));
  return matchKeyfile(await readChangeRows('key', bytes), targets, CATEGORIES);
}

const SOURCE = '[Virtanen] soitti [Korhoselle], ja [Virtanen] lähti [place:Mynämäelle].';

async function keyed() {
  const { text, spans, edits } = await rewritten('letters', 'fi', SOURCE);
  const { content } = markedUp(SOURCE);
  return {
    text,
    content,
    documents: [{ fileName: 'Virtanen.txt', releasedAs: 'A.txt', content, spans, edits }],
  };
}

test.each([csvFile, xlsxFile])('Sotto’s own keyfile gives its changes back', async (write) => {
  const { text, content, documents } = await keyed();
  const { mentions, unmatched } = await imported(write(keyfileRows(documents)), {
    'Virtanen.txt': content,
  });
  const drafts = mentions.get('Virtanen.txt').toSorted(indexOf(content).compare);
  expect(unmatched).toEqual([]);
  expect(replaced(content.segments[0].text, drafts)).toBe(text);
});

test('the public twin has a row a change, and no original text', async () => {
  const rows = changeRows((await keyed()).documents);
  expect(rows[2]).toEqual(['A.txt', '', 'person', 'replaced', 'B:lle']);
  expect(rows.join()).not.toMatch(/Virta|Korho|Mynä|soitti/);
});

test.each([
  ['we met {X: sensitive data replaced} there', /fits 2 passages/],
  ['they met {X: sensitive data replaced}', /is not in a\.txt/],
  ['{X: sensitive data replaced}', /no words beside/],
  ['we met X there', /marks no change/],
])('the row “%s” is listed with the reason', async (sentence, reason) => {
  const { content } = markedUp('we met Ida there\nwe met Tom there');
  const match = await imported(
    csvFile([
      ['Interview', 'Pseudonymized'],
      ['1', sentence],
    ]),
    { 'a.txt': content },
  );
  expect(match.mentions.size).toBe(0);
  expect(match.unmatched).toEqual([
    { row: expect.objectContaining({ number: 2 }), reason: expect.stringMatching(reason) },
  ]);
});

test.skipIf(lacks(PUBLIC_DATA))(
  'a team’s own spreadsheet is matched to its transcript',
  async () => {
    const file = (name) => fs.readFileSync(sharedData('formats/docx', `going-open_${name}`));
    const content = await readSource('a.docx', file('testtranscript.docx'));
    const { mentions, unmatched } = await imported(file('testdata.xlsx'), { 'a.docx': content });
    const drafts = mentions.get('a.docx');
    expect(drafts.map(({ category }) => category)).toEqual([
      'family',
      'family',
      'family',
      'date',
      'other',
    ]);
    expect([0, 3].map((at) => indexOf(content).textOf(drafts[at]))).toEqual(['danseuse', '1954']);
    expect(drafts.map(({ replacement }) => replacement === '')).toEqual([
      false,
      true,
      true,
      false,
      false,
    ]);
    expect(unmatched.map(({ row }) => row.number)).toEqual([5, 8]);
  },
);
