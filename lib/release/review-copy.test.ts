import { expect, test } from 'vitest';
import { changedTimes, passagesOf, withChanges } from './review-copy';

const segmentsOf = (...texts) => texts.map((text, at) => ({ id: `s${at}`, tier: 'Text', text }));

test('a sentence of the rendered file leads to its place in the original, though lengths and ids have moved', () => {
  const filler = 'And so it went on and on. '.repeat(10);
  const original = `Maximiliana Keller came. ${filler}Then Ida left. The end.`;
  const content = { segments: segmentsOf('Ida', original) };
  const edit = (segmentId, text, name, replacement) => ({
    segmentId,
    start: text.indexOf(name),
    end: text.indexOf(name) + name.length,
    replacement,
  });
  const edits = [
    edit('s0', 'Ida', 'Ida', ''),
    edit('s1', original, 'Maximiliana Keller', 'A'),
    edit('s1', original, 'Ida', 'Name#22'),
  ];
  const { passages, origins } = passagesOf(
    { content, edits },
    segmentsOf(`A came. ${filler}Then Name#22 left. The end.`),
  );
  const from = (at) => original.slice(origins.at(at).start, origins.at(at).end);
  expect(new Set(origins.map(({ segmentId }) => segmentId))).toEqual(new Set(['s1']));
  expect([passages[0].text, from(0)]).toEqual(['A came. ', 'Maximiliana Keller came. ']);
  expect([passages.at(-2).text, from(-2)]).toEqual(['Then Name#22 left. ', 'Then Ida left. ']);
});

test('changes are the passages that are new, and the times that are treated otherwise', () => {
  const passages = (...texts) => texts.map((text) => ({ label: '', text }));
  expect(
    withChanges(passages('a', 'b', 'a'), passages('x', 'a', 'b')).map(({ changed }) => !!changed),
  ).toEqual([false, false, true]);
  const [kept, gone, added] = [1, 3, 5].map((start) => ({ start, end: start + 1 }));
  expect(
    changedTimes({ regions: [kept, added], masks: [] }, { regions: [kept, gone], masks: [] }),
  ).toEqual([gone, added]);
});
