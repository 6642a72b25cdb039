import { expect, test } from 'vitest';
import { indexOf } from '@/lib/model/segment-index';
import { snappedToWords } from '../transcript/picked-text';
import { boxBetween, movedBy, withBoxAt } from '../video/boxes';
import { decideMentions, decisionsOn } from './changes';
import { wordingOf } from './save-status';
import { keyOf } from '../ui/keys';

const TEXT = 'Maria Keller of Ulm met Maria.';
const content = { segments: [{ id: 's', tier: 'Text', text: TEXT }], media: [] };
const { textOf } = indexOf(content);
const at = (text) => ({
  segmentId: 's',
  start: TEXT.indexOf(text),
  end: TEXT.indexOf(text) + text.length,
  category: 'person',
});
const said = (verdict, text) => ({ ...at(text), kind: 'mention', id: verdict + text, verdict });

test('keeping one word of one’s own mention leaves the rest hidden', () => {
  const earlier = said('hide', 'Maria Keller');
  const { drafts, takeBack } = decideMentions(
    content,
    [earlier, said('hide', 'Ulm')],
    [at('Maria')],
    'keep',
  );
  expect(drafts.map((draft) => `${draft.verdict} ${textOf(draft)}`)).toEqual([
    'keep Maria',
    'hide Keller',
  ]);
  expect(takeBack).toEqual([earlier.id]);
});

test('a ruling on one mask does not reach another at the same time', () => {
  const mask = (id, x) => ({
    kind: 'mask',
    id,
    trackId: 't',
    start: 1,
    end: 2,
    keyframes: [{ time: 1, x }],
  });
  const masks = [mask('mouth', 0.1), mask('hand', 0.6), mask('objection', 0.1)];
  expect(decisionsOn({ timed: masks[0] }, masks).map(({ id }) => id)).toEqual([
    'mouth',
    'objection',
  ]);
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

test('a mask stays in the picture, and has one keyframe a frame', () => {
  const box = boxBetween({ x: 1.2, y: 0.5 }, { x: 0.5, y: -1 });
  expect(box).toEqual({ x: 0.5, y: 0, width: 0.5, height: 0.5 });
  expect(movedBy(box, { x: 1, y: 1 })).toMatchObject({ x: 0.5, y: 0.5 });
  const keyframes = [1, 2].map((time) => ({ ...box, time }));
  expect(withBoxAt(keyframes, 1.01, box, 0.04).map(({ time }) => time)).toEqual([1.01, 2]);
});

test.each([
  [{ key: 'h', code: 'KeyH' }, 'H'],
  [{ key: 'р', code: 'KeyH' }, 'H'],
  [{ key: 'ю', code: 'Period' }, '.'],
  [{ key: 'z', code: 'KeyY', metaKey: true }, 'Ctrl+Z'],
  [{ key: '1', code: 'Digit1', shiftKey: true }, '1'],
  [{ key: '1', code: 'Digit1', ctrlKey: true }, 'Ctrl+1'],
  [{ key: 'ArrowRight', code: 'ArrowRight', shiftKey: true }, 'Shift+→'],
])('the key %j is %s', (press, name) => {
  expect(keyOf(press)).toBe(name);
});

test.each([
  [{ saved: true }, 'Saved'],
  [{}, 'Saving…'],
  [{ connection: 'offline' }, 'Offline · Saved on this device (2)'],
  [{ connection: 'offline', deviceFailed: true }, 'Not saved'],
  [{ serverFailed: true }, 'Saved on this device (2)'],
  [{ connection: 'signed-out' }, 'Saved on this device (2)'],
])('the status %j reads “%s”', (status, label) => {
  expect(wordingOf({ connection: 'online', saved: false, unsaved: 2, ...status }).label).toBe(
    label,
  );
});
