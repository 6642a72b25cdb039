import { expect, test } from 'vitest';
import { indexOf } from '@/lib/model/segment-index';
import { snappedToWords, wholeWordsAt } from './whole-words';

const TEXT = 'Maria Keller of Ulm met Maria.';
const content = { segments: [{ id: 's', tier: 'Text', text: TEXT }], media: [] };

test.each([
  ['We met Annabel Berg.', 'nnabel Be', 'Annabel Berg'],
  ['IdaRoth2014_final', 'Rot', 'Roth', true],
  ['我们住在北京。', '北', '北京'],
])('in “%s”, a search for “%s” selects “%s”', (text, typed, expected, hidden?) => {
  const own = { segments: [{ id: 's', text, hidden }] };
  const start = text.indexOf(typed);
  const range = wholeWordsAt(own, { segmentId: 's', start, end: start + typed.length });
  expect(indexOf(own).textOf(range)).toBe(expected);
});

test.each([
  [{ start: 2, end: 8 }, 'Maria Keller'],
  [{ start: 5, end: 13 }, 'Keller'],
  [{ start: 17, end: 17 }, 'Ulm'],
  [{ start: 5, end: 6 }, undefined],
])('picking %j selects %s', (range, expected) => {
  const words = snappedToWords(content.segments[0], range);
  expect(words && TEXT.slice(words.start, words.end)).toBe(expected);
});
