import { describe, expect, test } from 'vitest';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { read } from '@/testing/formats/helpers';
import { eaf, textGrid, type SampleTier } from '@/testing/formats/samples';
import { dependentsOf, suspectedDependentsOf } from './dependents';

function follow(content: Content, tier: string, words: string, find = dependentsOf) {
  const { id, text } = content.segments.find((s) => s.tier === tier && s.text.includes(words))!;
  const start = text.indexOf(words);
  const index = indexOf(content);
  return find(content, { segmentId: id, start, end: start + words.length }).map(
    (range) => `${index.get(range.segmentId)!.tier}: ${index.textOf(range)}`,
  );
}

const under = (parent: string, id: string, ...rows: [string, number][]): SampleTier => {
  return { id, parent, type: 'symsub', rows };
};

const translated = (original: string, translation: string, tier = 'translation') =>
  read(
    'a.eaf',
    eaf([{ id: 'orth', rows: [[original, 0, 900]] }, under('orth', tier, [translation, 0])]),
  );

describe('in interlinear text', async () => {
  const content = await read(
    'a.eaf',
    eaf([
      { id: 'ref', rows: [['rec2019ZoyaT-001', 0, 2000]] },
      under('ref', 'orth', ['Ме ветлі Зоялы, да.', 0]),
      under('orth', 'word', ['Ме', 0], ['ветлі', 0], ['Зоялы', 0], [',', 0], ['да', 0]),
      under('word', 'lemma', ['ме', 0], ['ветлыны', 1], ['Зоя', 2], ['зояв', 2], ['да', 4]),
      under('lemma', 'pos', ['Pron', 0], ['V', 1], ['N', 2]),
      under('word', 'mb', ['Зоя', 2], ['-лы', 2]),
      under('mb', 'gloss', ['woman.name', 0], ['DAT', 1]),
      under('ref', 'ft', ['I went to see Zoya, yes.', 0]),
      under('orth', 'note', ['She points at Zoya’s house', 0]),
    ]),
  );
  const rest = ['lemma: Зоя', 'lemma: зояв', 'mb: Зоя', 'gloss: woman.name', 'note: Zoya'];

  test('a word takes its lemmas, stem, gloss and translation with it, but no tag or suffix', () => {
    expect(follow(content, 'orth', 'Зоялы')).toEqual(['ft: Zoya', 'word: Зоялы', ...rest]);
  });

  test('a lemma takes the word and the sentence above it, and the other lemma', () => {
    expect(follow(content, 'lemma', 'зояв')).toEqual(
      expect.arrayContaining(['orth: Зоялы', 'word: Зоялы', 'lemma: Зоя', 'ft: Zoya']),
    );
  });

  test('a name that is marked in the translation is found in the original', () => {
    expect(follow(content, 'ft', 'Zoya')).toEqual(['orth: Зоялы', 'word: Зоялы', ...rest]);
  });

  test('an ending that was left in the sentence is left on the word tier', () => {
    expect(follow(content, 'orth', 'Зоя')).toContain('word: Зоя');
  });

  test('hiding an utterance’s id, or a tag, leaves the utterance', () => {
    expect(follow(content, 'ref', 'rec2019ZoyaT-001')).toEqual([]);
    expect(follow(content, 'pos', 'N')).toEqual([]);
  });

  test('the name in another script inside an id is proposed', () => {
    expect(follow(content, 'orth', 'Зоялы', suspectedDependentsOf)).toEqual([]);
    expect(follow(content, 'ft', 'Zoya', suspectedDependentsOf)).toEqual(['ref: Zoya']);
  });
});

describe('in a translation', () => {
  test.each([
    ['Мы видели Щукина вчера', 'Щукина', 'We saw Shchukin yesterday', 'Shchukin'],
    ['Siellä asui Maria', 'Maria', 'Maria lived near the market', 'Maria'],
    ['Siamo a Monaco con Luca', 'Monaco', 'We are in Munich with Luca', 'Munich'],
    ['Firenze piace a Luca', 'Firenze', 'Luca likes Florence', 'Florence'],
    ['Elle était sage-femme', 'sage-femme', 'She was a midwife.', 'She was a midwife'],
    ['Sie heißt Greta', 'Greta', 'имя у неё такое', 'имя у неё такое'],
  ])('%s: %s is hidden in “%s” as “%s”', async (original, name, translation, expected) => {
    const content = await translated(original, translation);
    expect(follow(content, 'orth', name)).toEqual([`translation: ${expected}`]);
  });

  test('a tier of unknown kind under the speech is treated as one', async () => {
    const content = await translated('Elle était sage-femme', 'She was a midwife', 'xyz');
    expect(follow(content, 'orth', 'sage-femme')).toEqual(['xyz: She was a midwife']);
  });

  test('a word that cannot be placed in the original makes the original a proposal', async () => {
    const content = await translated('elle était sage-femme', 'She was a midwife');
    expect(follow(content, 'translation', 'midwife')).toEqual([]);
    expect(follow(content, 'translation', 'midwife', suspectedDependentsOf)).toEqual([
      'orth: elle était sage-femme',
    ]);
  });
});

describe('by time', async () => {
  // prettier-ignore
  const content = await read('a.TextGrid', textGrid({
    'A - phrase': [['ask Ida now', 1, 4]],
    'A - words': [['ask', 1, 2], ['Ida', 2, 3], ['now', 3, 4]],
    'A - phones': [['k', 1.5, 2], ['aI', 2, 2.5], ['d', 2.5, 2.8], ['@', 2.8, 3.05], ['n', 3.05, 4]],
    'B - words': [['yes', 2, 3], ['ida', 5, 6]],
    'B - phones': [['j', 2, 3]],
  }));

  test('a word takes its phones, also one that overshoots, and no other speaker’s', () => {
    const phones = ['A - phones: aI', 'A - phones: d', 'A - phones: @'];
    expect(follow(content, 'A - phrase', 'Ida')).toEqual(['A - words: Ida', ...phones]);
    expect(follow(content, 'A - words', 'Ida')).toEqual(['A - phrase: Ida', ...phones]);
  });

  test('another speaker’s echo of the name is proposed', () => {
    expect(follow(content, 'A - words', 'Ida', suspectedDependentsOf)).toEqual(['B - words: ida']);
  });

  test('tiers that are called after their speakers are not linked', async () => {
    const talk = await read(
      'a.TextGrid',
      textGrid({ Ben: [['Ida', 1, 4]], Uma: [['oh no', 2, 3]] }),
    );
    expect(follow(talk, 'Ben', 'Ida')).toEqual([]);
  });

  test('a name sign takes the mouthing and the name in the translation', async () => {
    // prettier-ignore
    const signed = await read('a.eaf', eaf([
      { id: 'Gloss RH', participant: 'S1', rows: [['I', 0, 400], ['CURLY-HAIR', 500, 900], ['MEET', 1000, 1400]] },
      { id: 'Mouthing', participant: 'S1', rows: [['tilda', 450, 1020], ['meet', 1020, 1400]] },
      { id: 'Translation', participant: 'S1', rows: [['I met Matilda there.', 0, 1500]] },
      { id: 'Gloss S2', participant: 'S2', rows: [['YES', 500, 900]] },
    ]));
    expect(follow(signed, 'Gloss RH', 'CURLY-HAIR')).toEqual([
      'Translation: Matilda',
      'Mouthing: tilda',
    ]);
  });
});

test('a mention of a segment that is not there has no dependents', async () => {
  const content = await translated('a b', 'c d');
  expect(dependentsOf(content, { segmentId: 'gone', start: 0, end: 1 })).toEqual([]);
});
