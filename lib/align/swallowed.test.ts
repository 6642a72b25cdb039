import { expect, test } from 'vitest';
import { phonesOf } from './phones';
import { placeSwallowed } from './swallowed';

/** The times of words that are written `start-end`, with ¶ before a paragraph and ( before an aside. */
function timesOf(text) {
  const edge = (time) => ({ early: Number(time), median: Number(time), late: Number(time) });
  const tokens = text.split(' ');
  const placed = tokens.map((token) => {
    const [start, end] = token.match(/[\d.]+/g);
    return { start: edge(start), end: edge(end), peak: 0, evidence: 0 };
  });
  const words = tokens.map(([mark]) => ({
    phones: phonesOf('kato'),
    opens: mark === '¶',
    isAside: mark === '(',
  }));
  placeSwallowed(placed, words);
  return placed
    .map(({ start, end }) => `${+start.median.toFixed(2)}-${+end.median.toFixed(2)}`)
    .join(' ');
}

test.each([
  ['between two words', '¶0-1 1-1 1-2', '0-0.95 0.95-1.05 1.05-2'],
  ['and three more', '¶0-1 1-1 1-1 1-1 1-1 1-2', '0-0.95 0.95-0.97 0.97-1 1-1.02 1.02-1.05 1.05-2'],
  ['at the start of an utterance', '¶0-1 ¶1-1 5-6', '0-1 4.95-5.05 5.05-6'],
  ['at the end of the script', '¶0-1 3-3', '0-0.95 0.95-1'],
])('a missing word %s gets a moment there', (_title, before, after) => {
  expect(timesOf(before)).toBe(after);
});

test.each([
  ['a title', '¶0-0 0-0 ¶1-2'],
  ['an aside', '¶0-1 (1-1 1-2'],
  ['a long passage', '¶0-1 1-1 1-1 1-1 1-1 1-1 1-2'],
  ['a script of which nothing was found', '¶0-0'],
])('%s gets none', (_title, words) => {
  expect(timesOf(words)).toBe(words.replace(/[¶(]/g, ''));
});
