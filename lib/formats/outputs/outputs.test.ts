import { expect, test } from 'vitest';
import type { Decision } from '@/lib/model/decision';
import { hide, read } from '@/testing/formats/helpers';
import { eaf, textGrid } from '@/testing/formats/samples';
import { writeJsonLines, writeWebAnnotations } from './decisions';
import { writeVrt } from './vrt';

async function vrtOf(fileName: string, source: string, replacement?: string) {
  const { content, edits } = await hide(fileName, source, ['Zoya'], replacement);
  return writeVrt(content, edits, 'a "b"').split('\n').slice(1, -2);
}

test('VRT has lemmas and tags from the tiers, and a placeholder keeps its tags', async () => {
  // prettier-ignore
  const source = eaf([
    { id: 'orth', participant: 'Zoya', rows: [['Zoya &lt;3', 0, 1500]] },
    { id: 'ft', parent: 'orth', type: 'assoc', rows: [['dear Zoya', 0]] },
    { id: 'word', parent: 'orth', type: 'symsub', rows: [['Zoya', 0], ['&lt;3', 0]] },
    { id: 'lemma', parent: 'word', type: 'symsub', rows: [['zoy', 0]] },
    { id: 'pos', parent: 'lemma', type: 'symsub', rows: [['N', 0]] },
    { id: 'morph', parent: 'pos', type: 'symsub', rows: [['Prop+Sg+Nom', 0], ['Prop+Sg+Acc', 0]] },
  ]);
  expect(await vrtOf('a.eaf', source)).toEqual([
    '<text title="a &quot;b&quot;">',
    '<sentence id="1" speaker="Name#1" start="0.000" end="1.500" translation="dear Name#1">',
    'Name#1\tName#1\tN\tProp+Sg+Nom|Prop+Sg+Acc',
    '&lt;3\t_\t_\t_',
    '</sentence>',
  ]);
});

test('running text is cut into tokens, of which a placeholder is one', async () => {
  const lines = await vrtOf('a.txt', 'Hi, Zoya!', 'a\tfriend');
  expect(lines.slice(2, -1).map((line) => line.split('\t')[0])).toEqual([
    'Hi',
    ',',
    'a friend',
    '!',
  ]);
});

test('CHAT’s analyses become columns', async () => {
  const lines = await vrtOf('a.cha', '*A:\tsee Zoya .\n%mor:\tv|see n:prop|Zoya-ACC .\n');
  expect(lines.slice(2, 4)).toEqual(['see\tsee\tv\t_', 'Name#1\tName#1\tn:prop\tACC']);
});

test('timed words make sentences at pauses, and a speaker in a tier’s name does not leak', async () => {
  // prettier-ignore
  const source = textGrid({ 'Zoya - words': [['a', 0, 1], ['b', 1, 2], ['c', 5, 6]], 'Zoya - phones': [] });
  const lines = await vrtOf('a.TextGrid', source);
  expect(lines.filter((line) => line.startsWith('<sentence'))).toHaveLength(2);
  expect(lines.join()).not.toContain('Zoya');
});

const common = { verdict: 'hide', at: 0 } as const;
const DECISIONS: Decision[] = [
  { ...common, id: 'a', kind: 'mention', segmentId: 's0', start: 3, end: 7, category: 'person' },
  { ...common, id: 'b', kind: 'region', start: 1, end: 2.5 },
  {
    ...common,
    id: 'c',
    kind: 'mask',
    trackId: 't',
    start: 0,
    end: 1,
    keyframes: [0.1, 0.3].map((x, time) => ({ time, x, y: 0.2, width: 0.1, height: 0.1 })),
  },
];
const record = {
  iri: 'urn:example:doc',
  fileName: 'a.txt',
  content: await read('a.txt', '😀 Zoya left'),
  decisions: DECISIONS.map((decision) => ({ decision, by: 'Vera' })),
};

test('JSON Lines has a decision a line, with the text that it is about', () => {
  const lines = writeJsonLines(record).trimEnd().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    {
      text: 'Zoya',
      start: 3,
      by: 'Vera',
      at: '1970-01-01T00:00:00.000Z',
      segment: { tier: 'Text' },
    },
    { kind: 'region', end: 2.5 },
    { kind: 'mask' },
  ]);
});

test('Web Annotations count code points, and give times and areas as media fragments', () => {
  const { items } = JSON.parse(writeWebAnnotations(record)).first;
  expect(items.map((item: { target: { selector: object } }) => item.target.selector)).toMatchObject(
    [
      [
        { exact: 'Zoya', prefix: '😀 ', suffix: ' left' },
        { value: 's0', refinedBy: { start: 2, end: 6 } },
      ],
      { value: 't=1,2.5' },
      { value: 't=0,1&xywh=percent:10,20,30,10' },
    ],
  );
});
