import { expect, test } from 'vitest';
import { TextTimes } from '@/lib/plan/timing';
import { recordingOf } from '@/testing/aligned';
import { stillSpoken } from './spoken';

// A word a second, each for half of that: the name is spoken from 3 to 3.5.
const content = {
  segments: [{ id: 's', tier: 't', text: 'we went to Oulussa and then came home again' }],
};
const name = { segmentId: 's', start: 11, end: 18 };
const UNSURE = { Oulussa: { sure: false, within: { start: 2.6, end: 3.9 } } };

function heard(replaced, { mention = name, regions = [], ...options } = {}) {
  const recording = recordingOf(content, options);
  const times = new TextTimes(content, regions, [recording]);
  return stillSpoken([mention], recording, replaced, times).map(({ time }) => time.start);
}

test('a sure word must be replaced but for its edges', () => {
  expect(heard([{ start: 3.1, end: 3.4 }])).toEqual([]);
  expect(
    heard([
      { start: 3, end: 3.25 },
      { start: 3.25, end: 3.5 },
    ]),
  ).toEqual([]);
  expect(heard([{ start: 3.2, end: 4 }])).toEqual([3]);
  expect(
    heard([
      { start: 2, end: 3.2 },
      { start: 3.3, end: 4 },
    ]),
  ).toEqual([3]);
  expect(heard([])).toEqual([3]);
});

test('the offset does not move a word', () => {
  expect(heard([{ start: 3, end: 3.5 }], { offset: 2 })).toEqual([]);
  expect(heard([{ start: 5, end: 5.5 }], { offset: 2 })).toEqual([3]);
});

test('the ending of a name may stay', () => {
  expect(heard([{ start: 3, end: 3.28 }], { mention: { ...name, end: 15 } })).toEqual([]);
});

test('an unsure word may be placed anywhere between the sure ones around it, and nowhere else', () => {
  const placedAt = (start, replaced = [{ start, end: start + 0.3 }]) =>
    heard(replaced, { words: UNSURE, regions: [{ start, end: start + 0.3, mention: name }] });
  expect(heard([{ start: 2.5, end: 4 }], { words: UNSURE })).toEqual([]);
  expect(placedAt(3.6)).toEqual([]);
  expect(placedAt(7)).toEqual([3]);
  // Neither another name's hum nearby, nor a region that was not rendered, will do.
  expect(
    placedAt(7, [
      { start: 3.6, end: 3.9 },
      { start: 7, end: 7.3 },
    ]),
  ).toEqual([3]);
  expect(placedAt(3.6, [])).toEqual([3]);
});

test('“not spoken” settles an unsure word, and no sure one', () => {
  const regions = [{ start: 0, end: 1, mention: name, verdict: 'keep', unspoken: true }];
  expect(heard([], { words: UNSURE, regions })).toEqual([]);
  expect(heard([], { regions })).toEqual([3]);
});
