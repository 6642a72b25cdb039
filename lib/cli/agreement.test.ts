import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, sotto } from '@/testing/cli';

function inputFile(end: number) {
  const file = path.join(scratchFolder(), 'spans.json');
  const spans = [{ start: 0, end, category: 'person' }];
  const documents = [{ id: 'one', text: 'Ann sings', annotators: { A: spans, B: spans } }];
  fs.writeFileSync(file, JSON.stringify({ documents }));
  return file;
}

test('sotto agreement prints JSON or a table, and writes the report', () => {
  const file = inputFile(3);
  expect(JSON.parse(sotto('agreement', file, '--json').stdout)).toMatchObject({
    nominalAlpha: 1,
    fleissKappa: 1,
    unitizingAlpha: 1,
    pairs: [{ annotators: ['A', 'B'], cohenKappa: 1 }],
  });
  expect(sotto('agreement', file, '--html', `${file}.html`).stdout).toMatch(/A and B +1\.000/);
  expect(fs.readFileSync(`${file}.html`, 'utf8')).toContain('A and B');
});

test('a span beyond its text is refused, with its place in the file', () => {
  const { status, stderr } = sotto('agreement', inputFile(30));
  expect(stderr).toContain('spans.json: documents[0].annotators.A[0].end: lies beyond the text');
  expect(status).toBe(1);
});

test('a file in a code page is refused with advice that can be followed', () => {
  const file = inputFile(3);
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('Ann', 'Aþk'), 'latin1');
  expect(sotto('agreement', file).stderr).toMatch(
    /spans\.json: It is not UTF-8\. Save it as UTF-8/,
  );
});
