import { expect, test } from 'vitest';
import { bytesOf, read } from '@/testing/formats/helpers';
import { writeSource } from '.';
import { MAX_SOURCE_BYTES } from './limits';

test.each([
  ['a.PDF', '', /^a\.PDF: Sotto does not read \.pdf files\. Convert it to DOCX/],
  ['a.doc', '', /save it as DOCX/],
  ['a.xls', '', /save it as XLSX/],
  ['a.xyz', '', /It reads \.txt, /],
  ['a', '', /no extension/],
  ['a.txt', '%PDF-1.7', /This is a PDF file/],
  ['a.docx', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /old format .* or one with a password/],
  ['a.txt', new Uint8Array(MAX_SOURCE_BYTES + 1), /the limit is 200 MiB/],
])('%s is refused with the way out (%#)', async (fileName, source, message) => {
  await expect(read(fileName, source)).rejects.toThrow(message);
});

test.each([
  [[['s9', 0, 1]]],
  [[['s0', 2, 9]]],
  [
    [
      ['s0', 0, 2],
      ['s0', 1, 3],
    ],
  ],
] as const)('edits that do not fit stop the write, and are not skipped (%#)', async (ranges) => {
  const edits = ranges.map(([segmentId, start, end]) => ({
    segmentId,
    start,
    end,
    replacement: 'x',
  }));
  await expect(writeSource('a.txt', bytesOf('Ida'), edits)).rejects.toThrow(/do not fit/);
});
