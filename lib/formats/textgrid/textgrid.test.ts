import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as formats from '@/testing/formats/helpers';
import { textGrid } from '@/testing/formats/samples';
import { lacks } from '@/testing/needs';
import { parseTextGrid } from './parse';

const { bytesOf, expectRoundTrips, hide, read, scratchFile, visibleTexts } = formats;

// prettier-ignore
const SAMPLE = textGrid({
  Zoë: [['say "Zoë"\nagain 😀', 1, 3], ['! 2 <b>', 4, 5]],
  words: [['say', 1, 2], ['Zoë', 2, 2.5], ['again', 2.5, 3]],
});
const CHRONOLOGICAL = `"Praat chronological TextGrid text file"
-0 2   ! Time domain.
2   ! Number of tiers.
"IntervalTier" "Ida" 0 2
"TextTier" "Ida" 0 2
! Ida:
1 0 2
  "Ida came"
2 1e-1
  "bell"`;

test('the chronological form, point tiers, -0 and tiers of one name are read', async () => {
  expect(parseTextGrid(bytesOf(CHRONOLOGICAL))).toMatchObject({
    start: 0,
    end: 2,
    tiers: [
      { kind: 'interval', name: 'Ida', items: [{ start: 0, end: 2, text: 'Ida came' }] },
      { kind: 'point', name: 'Ida', items: [{ start: 0.1, end: 0.1, text: 'bell' }] },
    ],
  });
  const { text, content } = await hide('a.TextGrid', CHRONOLOGICAL, ['Ida']);
  expect(content.segments.slice(0, 2).map(({ tier }) => tier)).toEqual(['Ida', 'Ida (2)']);
  expect(text).toBe(CHRONOLOGICAL.replaceAll('Ida', 'Name#1'));
});

test('any mentions are replaced, and nothing else', () => expectRoundTrips('a.TextGrid', SAMPLE));

test.each([
  [SAMPLE.slice(0, -4), /ends too early/],
  [`${SAMPLE}10\n11\n"Zoë"`, /more follows than its counts announce/],
  [SAMPLE.replace('""Zoë""', '"Zoë"'), /line 18: .* a quote not doubled/],
  [SAMPLE.replace('"TextGrid"', '"Pitch 1"'), /not a Praat TextGrid/],
  ['ooBinaryFile\x08TextGrid\0\0', /ends too early/],
])('a broken file is refused with the cause (%#)', async (source, message) => {
  await expect(read('a.TextGrid', source)).rejects.toThrow(message);
});

describe.skipIf(lacks('praat'))('with Praat', () => {
  function resave(source: string | Uint8Array, form: string) {
    const file = scratchFile('a.TextGrid', source);
    const script = `Read from file: "${file}"\nSave as ${form} file: "${file}"`;
    const { status, stderr } = spawnSync('praat', ['--run', scratchFile('a.praat', script)]);
    expect(status, String(stderr)).toBe(0);
    return fs.readFileSync(file);
  }

  test.each(['text', 'short text', 'chronological text', 'binary'])(
    'its %s form is read alike, and it reads back what is written',
    async (form) => {
      const source = resave(SAMPLE, form);
      const expected = visibleTexts(await read('a.TextGrid', SAMPLE));
      expect(visibleTexts(await read('a.TextGrid', source))).toEqual(expected);
      await expectRoundTrips('a.TextGrid', source, { numRuns: 20 });

      const { bytes } = await hide('a.TextGrid', source, ['Zoë'], '5 "Ж" 😀');
      const { tiers } = parseTextGrid(resave(bytes, 'text'));
      expect(tiers[0]!.name).toBe('5 "Ж" 😀');
      expect(tiers[0]!.items[1]!.text).toBe('say "5 "Ж" 😀"\nagain 😀');
    },
  );
});
