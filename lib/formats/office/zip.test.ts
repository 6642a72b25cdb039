import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { strFromU8, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { readSource } from '@/lib/formats';
import { docx, paragraph, run, withWrongChecksum, xlsx } from '@/testing/formats/office';
import { checksumProblem, unzip } from './zip';

const TEXT = strToU8('Keller '.repeat(50));

test.each([false, true])(
  'a streamed zip is read whole, with Zip64: %s',
  async (forceZip64Format) => {
    const zip = new ZipFile();
    for (const compress of [true, false]) {
      const options = { compress, forceZip64Format };
      zip.addReadStream(Readable.from([Buffer.from(TEXT)]), `${compress}.txt`, options);
    }
    zip.end({ forceZip64Format });
    const parts = unzip(await buffer(zip.outputStream));
    expect(parts.map((part) => [part.name, strFromU8(part.bytes), checksumProblem(part)])).toEqual([
      ['true.txt', strFromU8(TEXT), undefined],
      ['false.txt', strFromU8(TEXT), undefined],
    ]);
  },
);

test('a backslash in a name is a slash, and no two parts may have one name', () => {
  expect(unzip(zipSync({ 'a\\b': TEXT }))[0].name).toBe('a/b');
  expect(() => unzip(zipSync({ 'a\\b': TEXT, 'A/b': TEXT }))).toThrow(/damaged/);
});

test('a part with a password is refused', () => {
  const zip = Buffer.from(zipSync({ a: TEXT }));
  zip[zip.lastIndexOf('PK\x01\x02') + 8] |= 1;
  expect(() => unzip(zip)).toThrow('Save it without its password.');
});

test('a part that says that it is empty, with the checksum of nothing, is not taken as empty', () => {
  const zip = Buffer.from(zipSync({ a: TEXT }));
  for (const field of [16, 24]) zip.writeUInt32LE(0, zip.lastIndexOf('PK\x01\x02') + field);
  expect(() => unzip(zip)).toThrow(/damaged/);
});

test('a changed letter in a part that is not compressed is noticed', () => {
  const zip = Buffer.from(zipSync({ 'a.xml': TEXT }, { level: 0 }));
  zip.write('H', zip.indexOf('Keller'));
  expect(unzip(zip).map(checksumProblem)).toEqual([
    'The part a.xml is damaged: its checksum is wrong.',
  ]);
});

test.each([
  ['a.docx', docx(paragraph(run('Keller'))), 'word/document.xml'],
  ['a.xlsx', xlsx({ Talk: '' }), 'xl/workbook.xml'],
])('%s with a wrong checksum is refused, and the part is named', async (name, file, part) => {
  const damaged = withWrongChecksum(file, part);
  await expect(readSource(name, damaged)).rejects.toThrow(
    `${name}: The part ${part} is damaged: its checksum is wrong. Copy the file again`,
  );
  expect(await readSource(name, damaged, { skipChecksums: true })).toEqual(
    await readSource(name, file),
  );
});
