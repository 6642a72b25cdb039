import { expect, test } from 'vitest';
import { indexOf } from '@/lib/model/segment-index';
import type { FittingRecording } from '@/lib/plan/timing';
import { recordingOf, UNSPOKEN } from '@/testing/aligned';
import { CONTENT } from '@/testing/decided';
import { timedWordsOf, wordAt } from './timed-words';

test('playback finds each spoken word, by the file’s own times where it has them', () => {
  const [first, second] = CONTENT.segments;
  const rows = [
    first!,
    { ...second!, words: [{ start: 0, end: 5, time: { start: 30, end: 31 } }] },
  ];
  const tape = recordingOf(CONTENT, { from: 12, offset: 2, words: { Berg: UNSPOKEN } });
  const words = timedWordsOf(rows, tape as FittingRecording);
  const heard = [9, 10, 11.2, 13.1, 17, 30.5].map((now) => {
    const word = wordAt(words, now);
    return word && `${word.row} ${indexOf(CONTENT).textOf(word)}`;
  });
  expect(heard).toEqual([undefined, '0 Anna', '0 Anna', '0 Tom', undefined, '1 Later']);
});
