import { expect, test } from 'vitest';
import { recordingOf, UNSPOKEN } from '@/testing/aligned';
import { timedWords } from './timed-words';

const TEXT = 'Title Anna Roe met the Smiths today';
const content = {
  format: 'text',
  media: [],
  notices: [],
  segments: [
    { id: 'label', tier: 'Speaker', text: 'Anna', hidden: true as const },
    { id: 'turn', tier: 'Text', text: TEXT, speaker: 'Anna' },
  ],
};
const { words } = recordingOf(content, { words: { Title: UNSPOKEN } }).alignment;

function edit(text: string, replacement: string) {
  const start = TEXT.indexOf(text);
  return { segmentId: 'turn', start, end: start + text.length, replacement };
}
const lines = (edits) =>
  timedWords(content, edits, words).map(({ text, start, end }) => `${start}-${end} ${text}`);

test('a replacement takes the time of the words that it replaces, and keeps an ending', () => {
  expect(lines([edit('Smith', 'Jone'), edit('Anna Roe', 'Name#1')])).toEqual([
    '1-2.5 Name#1',
    '3-3.5 met',
    '4-4.5 the',
    '5-5.5 Jones',
    '6-6.5 today',
  ]);
});

test('two edits that share a word leave nothing of either', () => {
  expect(lines([edit('Title Anna R', 'A'), edit('oe met the Smiths', 'B')])).toEqual([
    '1-5.5 AB',
    '6-6.5 today',
  ]);
});

test('words that are taken out leave no entry', () => {
  expect(lines([edit('Anna Roe met the Smiths', '')])).toEqual(['6-6.5 today']);
});

test('the speaker is named as in the edited transcript', () => {
  const edits = [{ segmentId: 'label', start: 0, end: 4, replacement: 'Name#1' }];
  expect(new Set(timedWords(content, edits, words).map(({ speaker }) => speaker))).toEqual(
    new Set(['Name#1']),
  );
});
