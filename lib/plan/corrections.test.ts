import { expect, test } from 'vitest';
import { replaced } from '@/lib/formats/patch/pieces';
import { resolvePlans } from '.';
import { foldCorrections, withCorrections } from './corrections';

const TEXT = 'I met Jon at the lake';
const source = {
  format: 'text',
  media: [],
  notices: [],
  segments: [{ id: 's', tier: 'Text', text: TEXT, time: { start: 2, end: 5 } }],
};
const within = (segmentId, text, words) => ({
  segmentId,
  start: text.indexOf(words),
  end: text.indexOf(words) + words.length,
});
const correct = (id, words, text) => ({
  kind: 'correction',
  id,
  verdict: 'hide',
  ...within('s', TEXT, words),
  text,
});
const hide = (range, more = {}) => ({
  kind: 'mention',
  id: JSON.stringify(range),
  verdict: 'hide',
  category: 'person',
  ...range,
  ...more,
});

function planned(...decisions) {
  const content = withCorrections({ ...source }, decisions);
  const [plan] = resolvePlans([{ content, layers: [{ ownerId: 'u', decisions }], rulings: [] }]);
  const edits = plan.spans.map((span) => ({ ...span, replacement: span.replacement ?? 'X' }));
  return { plan, text: replaced(TEXT, foldCorrections(content, edits)) };
}

test('a correction takes the place of its words, and of two that overlap the same one always wins', () => {
  const [a, b] = [correct('a', 'the lake', 'the cake'), correct('b', 'lake', 'gate')];
  expect([planned(a, b).text, planned(b, a).text]).toEqual([
    'I met Jon at the cake',
    'I met Jon at the cake',
  ]);
});

test('a name in a correction is hidden there, and hummed', () => {
  const { plan, text } = planned(
    correct('a', 'the lake', 'Blake’s'),
    hide(within('correction:a', 'Blake’s', 'Blake')),
  );
  expect(text).toBe('I met Jon at X’s');
  expect(plan.regions.length).toBeGreaterThan(0);
});

test('correcting a hidden name does not unhide it', () => {
  expect(planned(hide(within('s', TEXT, 'Jon')), correct('a', 'Jon', 'John')).text).toBe(
    'I met X at the lake',
  );
});

test('a withheld passage swallows the names in it, and its time is hummed and black', () => {
  const time = { start: 1, end: 9 };
  const { plan, text } = planned(
    hide(within('s', TEXT, 'Jon')),
    hide(within('s', TEXT, 'met Jon at'), { withheld: { time } }),
  );
  expect(text).toBe('I [withheld] the lake');
  expect(plan.blackouts).toEqual([time]);
  expect(plan.regions).toContainEqual({ ...time, sound: 'silence' });
});
