import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readCsv, readSheets } from '@/lib/formats/tables/read';
import { scratchFolder, sotto } from '@/testing/cli';

/** Runs the command in a folder with these files. An argument that starts with `./` lies in it. */
function pseudonymise(files: Record<string, string | Uint8Array>, command: string) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files))
    fs.writeFileSync(path.join(folder, name), content);
  const args = command.split(' ').map((arg) => arg.replace(/^\.(?=\/)/, folder));
  return {
    ...sotto('pseudonymise', ...args),
    list: (inner = '') => fs.readdirSync(path.join(folder, inner)).sort(),
    bytes: (name: string) => fs.readFileSync(path.join(folder, name)),
    text: (name: string) => fs.readFileSync(path.join(folder, name), 'utf8'),
  };
}

const NAMES = 'name,category,replacement\nIda Roth,,\nBern,place,a city\nVera,,\n';

test('several files share their numbers, and their names are pseudonymised too', () => {
  const result = pseudonymise(
    {
      'names.csv': NAMES,
      'IdaRoth_1.txt': 'Ida Roth left Bern with Tom.',
      'b.csv': 'a;b\nVera;Ida Roth\n',
    },
    './IdaRoth_1.txt ./b.csv --out ./out --names ./names.csv --only-listed',
  );
  expect(result.status, result.stderr).toBe(0);
  expect(result.list('out')).toEqual(['Name#1_1.txt', 'b.csv']);
  expect(result.text('out/Name#1_1.txt')).toBe('Name#1 left a city with Tom.');
  expect(result.text('out/b.csv')).toBe('a;b\nName#2;Name#1\n');
});

test('without a list, proposals are accepted, but not for what is to be kept', () => {
  const result = pseudonymise(
    {
      'a.txt': 'We wrote to Maria Keller at mk@example.org about Angela Merkel. Maria left.',
      keep: 'Angela Merkel',
    },
    './a.txt --out ./b.txt --lang en --keep ./keep',
  );
  expect(result.text('b.txt')).toMatch(
    /^We wrote to (\w+#1) at Contact#1 about Angela Merkel\. \1 left\.$/,
  );
});

test.each(['csv', 'xlsx'])('the keyfile has a row a change, as %s', (extension) => {
  const result = pseudonymise(
    {
      'names.csv': NAMES,
      'a.vtt': 'WEBVTT\n\n01:01.500 --> 01:03.000\n<v Host>Hello. Vera left Bern. Bye.',
    },
    `./a.vtt --out ./b.vtt --names ./names.csv --only-listed --keyfile ./key.${extension}`,
  );
  expect(result.stderr).toContain('Found in no file: 1 listed name (number 1 on the list)');
  const bytes = result.bytes(`key.${extension}`);
  const rows = extension === 'csv' ? readCsv(bytes) : readSheets(bytes)[0]!;
  expect(rows.map(({ cells }) => cells.slice(0, 9).join('|'))).toEqual([
    'document|time|speaker|category|kind of edit|original|replacement|sentence before|sentence after',
    'a.vtt|00:01:01.500|Host|person|replaced|Vera|Name#1|Vera left Bern.|Name#1 left a city.',
    'a.vtt|00:01:01.500|Host|place|replaced|Bern|a city|Vera left Bern.|Name#1 left a city.',
  ]);
});

test('--to vrt writes a token a line, and --encoding reads a code page', () => {
  const result = pseudonymise(
    { names: 'Michał', 'Michał.txt': Buffer.from('Micha\xb3 i Ma\xb3gosia', 'latin1') },
    './Michał.txt --out ./out/ --names ./names --only-listed --to vrt --encoding cp1250',
  );
  expect(result.text('out/Name#1.vrt')).toMatch(/title="Name#1"[^]*^Name#1\t[^]*^Małgosia\t/m);
});

test.each([
  ['./a.txt ./bad.eaf --out ./out', /bad\.eaf: The XML is damaged/],
  ['./a.txt ./none.txt --out ./out', /none\.txt: There is no such file/],
  ['./a.txt --out ./a.txt', /a\.txt: This is an input/],
  ['./a.txt --out ./', /a\.txt: This is an input/],
  ['./a.txt --out ./b.csv --keyfile ./b.csv', /Two outputs would have this name/],
  ['./a.txt --out ./b.txt --keyfile ./a.txt/key.csv', /a\.txt/],
  ['./a.txt --out ./b.txt --keyfile ./key.txt', /CSV or XLSX/],
  ['./a.txt --out ./b.txt --scheme fancy', /no scheme “fancy”/],
  ['./a.txt --out ./b.txt --only-listed', /needs a list/],
])('%s fails with the cause, and leaves nothing', (command, message) => {
  const result = pseudonymise(
    { 'a.txt': 'We met Vera.', 'bad.eaf': '<ANNOTATION_DOCUMENT>' },
    command,
  );
  expect(result.status).toBe(1);
  expect(result.stderr).toMatch(message);
  expect(result.list()).toEqual(['a.txt', 'bad.eaf']);
  expect(result.text('a.txt')).toBe('We met Vera.');
});

test('a listed name is found in its inflected forms, and a scheme fits them', () => {
  const result = pseudonymise(
    {
      'names.csv': 'name,category\nVirtanen,\nMynämäki,place\n',
      'a.txt': 'Virtaselle ja Virtasen koiralle Mynämäellä.',
    },
    './a.txt --out ./b.txt --lang fi --scheme letters --names ./names.csv --only-listed --changes ./c.csv',
  );
  expect(result.stderr).toBe('');
  expect(result.text('b.txt')).toBe('A:lle ja A:n koiralle paikalla A.');
  expect(result.text('c.csv')).toContain('b.txt,,place,replaced,paikalla A');
});

test('a scheme is read from a file, and doubts go to standard error', () => {
  const result = pseudonymise(
    {
      'scheme.json': '{"name":"mine","otherwise":{"strategy":"generalised"}}',
      'names.csv': 'name,category\nXyzzyton,place\n',
      'a.txt': 'We left Xyzzyton.',
    },
    './a.txt --out ./b.txt --scheme ./scheme.json --names ./names.csv --only-listed --mark-changes',
  );
  expect(result.text('b.txt')).toBe('We left {a place: sensitive data reformulated}.');
  expect(result.stderr).toMatch(/a\.txt: Review 1 replacement \(“a place”\)\. Sotto does not know/);
});

test('a bad scheme file is refused with the path of the faulty field', () => {
  const result = pseudonymise(
    { 's.json': '{"name":"x","categories":{"place":{"strategy":"blur"}}}', 'a.txt': 'Vera' },
    './a.txt --out ./b.txt --scheme ./s.json',
  );
  expect(result.status).toBe(1);
  expect(result.stderr).toMatch(/s\.json: categories\.place\.strategy: /);
  expect(result.list()).toEqual(['a.txt', 's.json']);
});
