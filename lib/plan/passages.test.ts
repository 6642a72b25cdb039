import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readSource, writeSource } from '@/lib/formats';
import { indexOf } from '@/lib/model/segment-index';
import { read } from '@/testing/formats/helpers';
import { eaf, type SampleTier, textGrid } from '@/testing/formats/samples';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { sharedData } from '@/testing/shared-data';
import { resolvePlans } from '.';

function on(content, tier: string, words: string, fields = {}) {
  const { id, text } = content.segments.find((s) => s.tier === tier && s.text.includes(words));
  const start = text.indexOf(words);
  const range = { segmentId: id, start, end: start + words.length };
  return {
    kind: 'mention',
    id: tier + words,
    verdict: 'hide',
    category: 'other',
    ...range,
    ...fields,
  };
}

const spansOf = (content, ...decisions) =>
  resolvePlans([{ content, layers: [{ ownerId: 'u', decisions }], rulings: [] }])[0].spans;

/** What is withheld on each tier. */
function withheld(content, tier: string, words: string, ...others) {
  const { get, textOf } = indexOf(content);
  const tiers: Record<string, string> = {};
  for (const span of spansOf(content, on(content, tier, words, { withheld: {} }), ...others)) {
    expect(span.replacement).toBe('[withheld]');
    const own = get(span.segmentId).tier;
    tiers[own] = [tiers[own] ?? [], textOf(span)].flat().join(' ');
  }
  return tiers;
}

const under = (parent: string, id: string, ...rows: [string, number][]): SampleTier => {
  return { id, parent, type: 'symsub', rows };
};

describe('in interlinear text', async () => {
  // prettier-ignore
  const content = await read('a.eaf', eaf([
    { id: 'ref', rows: [['0001_sie_erzählt', 0, 2000], ['rec-002', 2000, 3000]] },
    under('ref', 'orth', ['sie war im Knast, ja.', 0], ['gut', 1]),
    under('orth', 'word', ['sie', 0], ['war', 0], ['im', 0], ['Knast', 0], [',', 0], ['ja', 0], ['gut', 1]),
    under('word', 'lemma', ['sie', 0], ['sein', 1], ['in', 2], ['Knast', 3], ['ja', 5], ['gut', 6]),
    under('ref', 'ft', ['she was in jail, yes.', 0], ['fine', 1]),
    under('orth', 'note', ['lowers her voice', 0]),
  ]));
  const all = {
    orth: 'sie war im Knast, ja.',
    word: 'sie war im Knast , ja',
    lemma: 'sie sein in Knast ja',
    ft: 'she was in jail, yes.',
    note: 'lowers her voice',
  };

  test('an utterance goes on every tier, and its number and the next one stay', () => {
    expect(withheld(content, 'orth', all.orth)).toEqual(all);
    expect(withheld(content, 'ft', all.ft)).toEqual(all);
  });

  test('a part takes its own words, and all that cannot be cut', () => {
    const part = { ...all, orth: 'war im', word: 'war im', lemma: 'sein in' };
    expect(withheld(content, 'orth', 'war im')).toEqual(part);
    expect(withheld(content, 'word', 'war')).toEqual({
      ...all,
      orth: 'war',
      word: 'war',
      lemma: 'sein',
    });
  });

  test('a note goes alone', () => {
    expect(withheld(content, 'note', all.note)).toEqual({ note: all.note });
  });

  test('neither an earlier keep nor a hidden name takes a word out of it', () => {
    const kept = on(content, 'word', 'war', { verdict: 'keep' });
    expect(withheld(content, 'orth', all.orth, kept, on(content, 'ft', 'jail'))).toEqual(all);
  });
});

describe('by time', async () => {
  // prettier-ignore
  const content = await read('a.TextGrid', textGrid({
    'A - phrase': [['he did time once', 1, 5]],
    'A - words': [['he', 1, 2], ['did', 2, 3], ['time', 3, 4], ['once', 4, 5]],
    'A - phones': [['h', 1, 2], ['d', 2, 3], ['t', 3, 3.5], ['m', 3.5, 4], ['w', 4, 5]],
    'B - words': [['oh', 2, 3]],
  }));

  test('words take their phones, and nothing of another speaker', () => {
    expect(withheld(content, 'A - phrase', 'did time')).toEqual({
      ...{ 'A - phrase': 'did time', 'A - words': 'did time', 'A - phones': 'd t m' },
    });
    expect(withheld(content, 'A - words', 'time')).toEqual({
      ...{ 'A - phrase': 'time', 'A - words': 'time', 'A - phones': 't m' },
    });
  });

  test('a translation takes the signs that it translates', async () => {
    // prettier-ignore
    const signed = await read('a.eaf', eaf([
      { id: 'Gloss RH', participant: 'S1', rows: [['I', 0, 400], ['PRISON', 500, 900], ['NOW', 2000, 2400]] },
      { id: 'Translation', participant: 'S1', rows: [['I was inside.', 0, 1500]] },
    ]));
    expect(withheld(signed, 'Translation', 'I was inside.')).toEqual({
      'Gloss RH': 'I PRISON',
      Translation: 'I was inside.',
    });
  });
});

test.skipIf(lacks(PUBLIC_DATA)).each(['komi_izva.eaf', 'komi_izva_analysed.eaf'])(
  'nothing that depends on the first utterance of %s is written',
  async (name) => {
    const bytes = fs.readFileSync(sharedData(`formats/eaf/${name}`));
    const content = await readSource(name, bytes);
    const [{ id, tier, text }] = content.segments;
    const spans = spansOf(content, on(content, tier, text, { withheld: {} }));
    const written = await readSource(name, (await writeSource(name, bytes, spans)).bytes);
    const { get } = indexOf(content);
    const isUnder = (segment) => !!segment && (segment.id === id || isUnder(get(segment.parentId)));
    expect(content.segments.filter(isUnder).length).toBeGreaterThan(10);
    expect(written.segments.map((each) => each.text)).toEqual(
      content.segments.map((each) => (isUnder(each) ? '[withheld]' : each.text)),
    );
  },
);
