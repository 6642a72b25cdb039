import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readSource } from '@/lib/formats';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { sharedData } from '@/testing/shared-data';
import { createDetector } from '..';
import { runExamples } from './examples';
import { grammarRecogniser, listLookUp } from './index';
import { compilePack, EMPTY_PACK, shippedPack } from './pack';

const komi = await shippedPack('kpv', loadAssetFromDisk);

const lookUp = await listLookUp('kpv', loadAssetFromDisk);

async function proposed(segments, settings, factories?) {
  const detector = await createDetector(
    { language: 'kpv', names: [], ...settings },
    loadAssetFromDisk,
    factories,
  );
  const textOf = ({ segmentId, start, end }) =>
    segments.find(({ id }) => id === segmentId).text.slice(start, end);
  return (await detector.detect(segments)).map((each) => `${each.category} ${textOf(each)}`);
}

describe('the Komi pack', () => {
  test.each(runExamples(komi, { lookUp }))('$expected', ({ expected, found }) => {
    expect(found).toBe(expected);
  });

  test('keeps other recognisers from taking its common words for names, but not the team', async () => {
    const segments = [{ id: 's', tier: 'Text', text: 'Ме аддзи Из да Бура, Коми му да Иванӧс.' }];
    expect(await proposed(segments)).toEqual(['person Иванӧс']);
    expect(await proposed(segments, { names: [{ name: 'Бура', category: 'place' }] })).toEqual([
      'place Бура',
      'person Иванӧс',
    ]);
  });

  test.skipIf(lacks(PUBLIC_DATA))('finds the people and places of a real recording', async () => {
    const file = 'formats/eaf/komi_izva_analysed.eaf';
    const { segments } = await readSource(file, fs.readFileSync(sharedData(file)));
    expect(await proposed(segments, {}, [grammarRecogniser])).toEqual(
      expect.arrayContaining([
        'place Кытшыль',
        'place Пожнясяньыс',
        'person Степан Улюкыскед',
        'person Уллянаыс',
      ]),
    );
  });
});

test('readings come from a file’s analysis tiers, and rules choose among them', async () => {
  const below = (parentId, id, tier, role, text) => ({ id, parentId, tier, role, text });
  const segments = [
    { id: 'u', tier: 'orth', text: 'said rose' },
    below('u', 'w', 'word', 'word', 'rose'),
    below('w', 'l', 'lemma', 'lemma', 'rose'),
    below('l', 't1', 'morph', 'tag', 'N+Sem/Fem+Sg'),
    below('l', 't2', 'morph', 'tag', 'V+Past'),
  ];
  const withRules = (rules) =>
    proposed(segments, { pack: { ...EMPTY_PACK, rules } }, [grammarRecogniser]);
  expect(await withRules('')).toEqual(['person rose']);
  expect(await withRules('REMOVE (Sem/Fem) IF (-1 ("<said>")) ;')).toEqual([]);
});

test('an example that fails shows what was found instead', () => {
  const pack = {
    ...EMPTY_PACK,
    lexicon: 'N Sem/Plc: Oulu',
    suffixes: 'N: -, ssa Ine',
    examples: '[person Oulussa] oulussa',
  };
  expect(runExamples(pack)).toMatchObject([{ line: 1, found: '[place Oulussa] oulussa' }]);
});

test.each([
  [{ lexicon: '# names\nIvan' }, /^lexicon\.txt: Line 2: /],
  [{ suffixes: 'SAME: a' }, /^suffixes\.txt: Line 1: /],
  [{ rules: '\n\nIFF (N) ;' }, /^rules\.cg3: Line 3: /],
])('a fault in %j is named with its part and line', (part, message) => {
  expect(() => compilePack({ ...EMPTY_PACK, ...part })).toThrow(message);
});
