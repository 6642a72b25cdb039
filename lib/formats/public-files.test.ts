import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Content } from '@/lib/model/segment';
import { wordsOf } from '@/lib/text/words';
import { scratchFolder } from '@/testing/cli';
import * as formats from '@/testing/formats/helpers';
import { convertWithLibreOffice } from '@/testing/formats/office';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { sharedData } from '@/testing/shared-data';
import { writeSource } from '.';

const { editedTexts, read, scratchFile, visibleTexts } = formats;

const files = (lacks(PUBLIC_DATA) ? [] : fs.readdirSync(sharedData('formats'), { recursive: true }))
  .map(String)
  .filter((file) => /\.(?!xsd)\w+$/.test(file));
const ofType = (extension: string) => files.filter((file) => file.endsWith(extension));
const bytesOf = (file: string) => new Uint8Array(fs.readFileSync(sharedData('formats', file)));

/** Replaces the last word of every segment, hidden ones too if asked. */
function editsFor({ segments }: Content, hiddenToo: boolean) {
  return segments.flatMap(({ id, text, hidden }) => {
    const word = wordsOf(text).at(-1);
    return word && (hiddenToo || !hidden)
      ? { segmentId: id, ...word, replacement: 'Näme#1 "&"' }
      : [];
  });
}

async function editedCopy(file: string, folder: string) {
  const edits = editsFor(await read(file, bytesOf(file)), true);
  return scratchFile(
    path.basename(file),
    (await writeSource(file, bytesOf(file), edits)).bytes,
    folder,
  );
}

describe.skipIf(lacks(PUBLIC_DATA))('files from other tools', () => {
  test.each(files)('%s reads back with just the edits made', async (file) => {
    const source = bytesOf(file);
    const content = await read(file, source);
    if (!file.endsWith('x')) {
      expect(Buffer.from((await writeSource(file, source, [])).bytes).equals(source)).toBe(true);
    }
    const edits = editsFor(content, false);
    const again = await read(file, (await writeSource(file, source, edits)).bytes);
    // New values can change what a tier is taken for, and so the order of the segments.
    const edited = (texts: string[]) => texts.filter((text) => text.includes('Näme')).sort();
    const ids = again.segments.filter(({ hidden, text }) => hidden && text.includes('Näme'));
    expect(ids).toEqual([]);
    expect(edited(visibleTexts(again))).toEqual(edited(editedTexts(content, edits)));
    expect(visibleTexts(again)).toHaveLength(visibleTexts(content).length);
  });

  test.skipIf(lacks('xmllint'))(
    'an ELAN file that is valid stays valid with all its text edited',
    async () => {
      const folder = scratchFolder();
      const schemas = ['2.8', '3.0'].map((version) =>
        sharedData(`formats/eaf/xsd/EAFv${version}.xsd`),
      );
      const verdicts = (file: string) =>
        schemas.map((schema) => spawnSync('xmllint', ['--noout', '--schema', schema, file]).status);
      const before = ofType('.eaf').map((file) => verdicts(sharedData('formats', file)));
      const copies = await Promise.all(ofType('.eaf').map((file) => editedCopy(file, folder)));
      expect(copies.map(verdicts)).toEqual(before);
      expect(before.filter((statuses) => statuses.includes(0)).length).toBeGreaterThan(5);
      for (const file of ofType('.exb')) {
        expect(spawnSync('xmllint', ['--noout', await editedCopy(file, folder)]).status, file).toBe(
          0,
        );
      }
    },
  );

  test.skipIf(lacks('praat'))(
    'Praat opens an edited TextGrid if it opens the original',
    async () => {
      const folder = scratchFolder();
      const opens = (file: string) =>
        spawnSync('praat', ['--run', scratchFile('a.praat', `Read from file: "${file}"`)])
          .status === 0;
      const sound = ofType('.TextGrid').filter((file) => opens(sharedData('formats', file)));
      const copies = await Promise.all(sound.map((file) => editedCopy(file, folder)));
      expect(copies.length).toBeGreaterThan(10);
      expect(copies.filter((file) => !opens(file))).toEqual([]);
    },
  );

  test.skipIf(lacks('soffice'))(
    'LibreOffice opens every edited Word and Excel file',
    async () => {
      const folder = scratchFolder();
      for (const [extension, to] of [
        ['.docx', 'fodt'],
        ['.xlsx', 'fods'],
      ] as const) {
        const copies = await Promise.all(ofType(extension).map((file) => editedCopy(file, folder)));
        const converted = convertWithLibreOffice(copies, to);
        expect(copies.filter((_, at) => !converted[at]!.includes('Näme#1'))).toEqual([]);
      }
    },
    180_000,
  );
});
