import { expect, test } from 'vitest';
import { hide, read, scratchFile, visibleTexts } from '@/testing/formats/helpers';
import { docx, paragraph, run, withWrongChecksum } from '@/testing/formats/office';
import { renderTranscript } from './transcript';

test('a file that an earlier version imported with a wrong checksum still exports', async () => {
  const file = docx(paragraph(run('I met Keller.')));
  const { content, edits } = await hide('a.docx', file, ['Keller'], 'Name#1');
  const path = scratchFile('a.docx', withWrongChecksum(file, 'word/document.xml'));
  const { bytes } = await renderTranscript({ fileName: 'a.docx', content, edits }, { path });
  expect(visibleTexts(await read('a.docx', bytes))).toEqual(['I met Name#1.']);
});
