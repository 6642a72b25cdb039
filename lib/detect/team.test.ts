import { expect, test } from 'vitest';
import { decidedText } from '@/lib/plan/decided-text';
import { namesIn } from '@/lib/plan/index-entry';
import { afterRejections, mergeTeamNames } from './team';
import { UnknownWords } from './unknown-words';

const segmentsOf = (...texts) => texts.map((text, i) => ({ id: `s${i}`, tier: 'Text', text }));
const content = { segments: segmentsOf('Paris', 'PARIS', 'Paris', 'Paris') };
const at = (i) => ({ segmentId: `s${i}`, start: 0, end: 5, category: 'place' });
const said = (verdict, i) => ({ ...at(i), kind: 'mention', verdict });
const proposal = { ...at(3), score: 0.9, reasons: ['A city'], recognisers: ['model'] };
function teamNamesIn(id, text, decisions) {
  const layers = [{ ownerId: 'u', decisions }];
  const { hidden, kept } = namesIn(decidedText({ content: text, layers, rulings: [] }));
  return {
    hidden: hidden.map(({ name, category }) => ({ name, category, documentIds: [id] })),
    kept,
  };
}
const after = (decisions, proposed = proposal) =>
  afterRejections(content, [proposed], teamNamesIn('d', content, decisions));
const KEEPS = [0, 1, 2].map((i) => said('keep', i));

test('a proposal sinks with each place at which it was kept, and then drops out', () => {
  expect(after([KEEPS[0], KEEPS[0]])).toMatchObject([
    { score: 0.54, reasons: ['A city', 'But kept in 1 other place'] },
  ]);
  expect(after(KEEPS)).toEqual([]);
});

test('it does not sink if anyone hid it, or if it is on the list', () => {
  expect(after([...KEEPS, said('hide', 1)])).toEqual([proposal]);
  expect(after(KEEPS, { ...proposal, recognisers: ['list'] })).toHaveLength(1);
});

test('documents add up', () => {
  const names = teamNamesIn('d', content, [said('keep', 0), said('hide', 2)]);
  expect(mergeTeamNames([names, names])).toEqual({
    hidden: [{ name: 'Paris', category: 'place', documentIds: ['d'] }],
    kept: [['paris', 2]],
  });
});

test('unrecognised capitalised words are listed by frequency over all documents', () => {
  const words = new UnknownWords();
  words.add(segmentsOf('Paris met Zorbo and Rose.', 'The rose, the Zorbo. Quux ran.'), [at(0)]);
  words.add(segmentsOf('So Zorbo told Ada Lind so.'), []);
  expect(words.list(['Ada Lind']).map(({ word, count }) => `${word} ${count}`)).toEqual([
    'Zorbo 3',
    'Quux 1',
    'Rose 1',
  ]);
});
