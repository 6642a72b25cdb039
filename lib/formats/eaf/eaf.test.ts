import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { expectRoundTrips, held, hide, read, visible } from '@/testing/formats/helpers';
import { eaf, type SampleTier } from '@/testing/formats/samples';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { sharedData } from '@/testing/shared-data';

// prettier-ignore
const SAMPLE = eaf([
  { id: 'speech@Jürgen', participant: 'Jürgen Maas', rows: [['so J&#252;rgen &amp; <![CDATA[I <left>]]>', 1000, 4000]] },
  { id: 'speech@JÜRGEN', participant: 'S2', rows: [['really', 500, 1500], ['', 5000, 6000]] },
  { id: 'words', parent: 'speech@Jürgen', type: 'timesub', rows: [['so', 1000, 1500], ['Jürgen', 1500, 'x'], ['I', 'x', 3000], ['left', 3000, 4000]] },
  { id: 'gesture', parent: 'speech@Jürgen', type: 'included', rows: [['points', 1200, 1300]] },
  { id: 'syllables', parent: 'words', type: 'symsub', rows: [['jyr', 1], ['gən', 1]] },
  { id: 'ft', parent: 'speech@Jürgen', type: 'assoc', rows: [['also gingen Jürgen und ich', 0]] },
], {
  author: 'Vera Lind',
  header: `<MEDIA_DESCRIPTOR MEDIA_URL="file:///home/vlind/J%C3%BCrgen%20Maas/2019J%FCrgenMaas.wav" MIME_TYPE="audio/x-wav" TIME_ORIGIN="250"/>
    <PROPERTY NAME="about Jürgen">born in Jürgen's house</PROPERTY><!-- ask Jürgen --><?note Jürgen?>`,
  footer: `<CONTROLLED_VOCABULARY CV_ID="Jürgen"><CV_ENTRY_ML CVE_ID="Jürgen"><CVE_VALUE LANG_REF="und" DESCRIPTION="Mr Maas">JÜRGEN</CVE_VALUE></CV_ENTRY_ML></CONTROLLED_VOCABULARY>
    <EXTERNAL_REF EXT_REF_ID="Jürgen-list" TYPE="ecv" VALUE="file:///Jürgen.ecv"/>`,
});

test('all four kinds of dependent tier are read under their utterance, with their times', async () => {
  const content = await read('a.EAF', SAMPLE);
  const textOf = (id?: string) => content.segments.find((each) => each.id === id)?.text;
  const sentence = 'so Jürgen & I <left>';
  expect(
    visible(content).map((s) => [s.text, textOf(s.parentId), s.time?.start, s.time?.end]),
  ).toEqual([
    ['really', undefined, 0.5, 1.5],
    [sentence, undefined, 1, 4],
    ['also gingen Jürgen und ich', sentence, 1, 4],
    ['so', sentence, 1, 1.5],
    // The slot between these two has no time, so each may lie anywhere in their common time.
    ['Jürgen', sentence, 1.5, 3],
    ['jyr', 'Jürgen', 1.5, 3],
    ['gən', 'Jürgen', 1.5, 3],
    ['I', sentence, 1.5, 3],
    ['left', sentence, 3, 4],
    ['points', sentence, 1.2, 1.3],
  ]);
  expect(content.segments[1]!.words![1]).toEqual({
    start: 3,
    end: 9,
    time: { start: 1.5, end: 3 },
  });
  expect(content.media).toEqual([{ fileName: '2019JürgenMaas.wav', offset: 0.25 }]);
});

test('authors, participants and account names are known to be people, and codes are not', async () => {
  const content = await read('a.eaf', SAMPLE);
  expect(held(content)).toEqual(['Vera Lind', 'Jürgen Maas']);
  const { text, marked } = content.segments.find((each) => each.marked)!;
  expect(text.slice(marked![0]!.start, marked![0]!.end)).toBe('vlind');
});

test('a name is left nowhere, and renamed tiers stay apart and keep their children', async () => {
  const { text } = await hide('a.eaf', SAMPLE, ['Jürgen Maas', 'Jürgen']);
  expect(text).not.toMatch(/rgen|maas|jyr|gən/i);
  expect(text).toContain('TIER_ID="speech@Name#1_2"');
  expect(text.match(/PARENT_REF="speech@Name#1"/g)).toHaveLength(3);
});

test.skipIf(lacks(PUBLIC_DATA, 'xmllint'))('the output is valid against the schema', async () => {
  const { bytes } = await hide('a.eaf', SAMPLE, ['Jürgen Maas', 'Jürgen'], '1 <a> #"b"# --');
  const schema = sharedData('formats/eaf/xsd/EAFv3.0.xsd');
  const { stderr } = spawnSync('xmllint', ['--noout', '--schema', schema, '-'], { input: bytes });
  expect(String(stderr)).toContain('- validates');
});

test('an edited annotation no longer points to its entry in a lexicon', async () => {
  const rows: SampleTier['rows'] = [
    ['IDA', 0, 1],
    ['HELLO', 1, 2],
  ];
  const source = eaf([{ id: 'signs', rows }]).replace(
    /ANNOTATION_ID="a0-(.)"/g,
    '$& CVE_REF="e$1"',
  );
  const { text } = await hide('a.eaf', source, ['Ida']);
  expect(text.match(/CVE_REF="\w+"/g)).toEqual(['CVE_REF="e1"']);
});

test('any mentions are replaced, and nothing else', () => expectRoundTrips('a.eaf', SAMPLE));

test.each([
  [SAMPLE.slice(0, 900), /^a\.eaf: The XML is damaged or incomplete at line \d+/],
  ['<html/>', /not an ELAN file/],
  ['', /empty/],
  [SAMPLE.replace('"4000"', '"soon"'), /has a time that is no number/],
  [
    eaf([
      { id: 'a', parent: 'b', rows: [['x', 0]] },
      { id: 'b', parent: 'a', rows: [['y', 0]] },
    ]),
    /nested deeper/,
  ],
])('a broken file is refused with the cause (%#)', async (source, message) => {
  await expect(read('a.eaf', source)).rejects.toThrow(message);
});
