import { expect, test } from 'vitest';
import { indexOf } from '@/lib/model/segment-index';
import { wordingOf } from '../document/save-status';
import { snappedToWords, textBetween, wholeWordsAt } from '../transcript/picked-text';
import { keyOf } from '../ui/keys';
import { boxBetween, movedBy, withBoxAt } from '../video/boxes';
import { decideMentions, decisionsOn, withholding } from './changes';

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

/** One's decisions after each change in turn, as `words=what is said of them`. */
function after(...changes) {
  let own = [];
  for (const [count, change] of changes.entries()) {
    const { drafts, takeBack } = change(own);
    own = [
      ...own.filter(({ id }) => !takeBack.includes(id)),
      ...drafts.map((draft, place) => ({ ...draft, id: `${count} ${place}` })),
    ];
  }
  return own
    .map((each) => {
      const how = each.withheld ? 'withheld' : each.verdict === 'keep' ? 'kept' : each.category;
      return [textOf(each), how, each.replacement, each.refersTo?.name]
        .filter((part) => part !== undefined)
        .join('=');
    })
    .sort();
}
const hide = (text, more) => (own) =>
  decideMentions(content, own, [{ ...at(text), ...more }], 'hide');
const keep = (text) => (own) => decideMentions(content, own, [at(text)], 'keep');
const withhold = (text) => (own) => withholding(content, own, [at(text)]);
const aunt = { replacement: 'my aunt', refersTo: { name: 'Mia', category: 'person' } };

test.each([
  ['again', [hide('Keller', aunt), hide('Keller')], ['Keller=person=my aunt=Mia']],
  [
    'as a place',
    [hide('Keller', aunt), hide('Keller', { category: 'place' })],
    ['Keller=place=my aunt=Mia'],
  ],
  ['wider', [hide('Keller', aunt), hide('Maria Keller')], ['Maria Keller=person=my aunt=Mia']],
  [
    'in part, and then whole',
    [hide('Keller of Ulm', aunt), hide('Ulm'), hide('Keller of Ulm')],
    ['Keller of Ulm=person=my aunt=Mia', 'Ulm=person'],
  ],
  [
    'with another',
    [hide('Keller', aunt), hide('Ulm', { replacement: '' }), hide('Keller of Ulm')],
    ['Keller of Ulm=person', 'Keller=person=my aunt=Mia', 'Ulm=person='],
  ],
  [
    'with the paraphrase cleared',
    [hide('Keller', aunt), hide('Keller', { replacement: undefined })],
    ['Keller=person=Mia'],
  ],
  ['when withheld', [withhold('of Ulm'), hide('of Ulm')], ['of Ulm=person', 'of Ulm=withheld']],
  [
    'in a withheld passage',
    [withhold('of Ulm met'), hide('Ulm')],
    ['Ulm=person', 'of Ulm met=withheld'],
  ],
  [
    'by withholding more',
    [hide('Ulm'), withhold('of Ulm'), withhold('of Ulm met')],
    ['Ulm=person', 'of Ulm met=withheld'],
  ],
])('to hide text %s drops nothing that was said of it', (_, changes, expected) => {
  expect(after(...changes)).toEqual(expected);
});

test.each([
  [withhold('Keller of Ulm'), ['Keller=withheld', 'Ulm=withheld', 'of=kept']],
  [hide('Keller of Ulm', { replacement: 'X' }), ['Keller=person=X', 'Ulm=person', 'of=kept']],
  [hide('Keller of Ulm', { replacement: '' }), ['Keller=person=', 'Ulm=person=', 'of=kept']],
])(
  'a word kept in a passage leaves the rest hidden, and says a paraphrase once',
  (passage, expected) => {
    expect(after(passage, keep('of'))).toEqual(expected);
  },
);

test('a drag in either direction takes a tier that is switched off, unless that depends on another', () => {
  const segments = [
    { id: 'a', text: 'one two' },
    { id: 'word', text: 'one', parentId: 'a' },
    { id: 'other speaker', text: 'three' },
    { id: 'b', text: 'four five' },
  ];
  const points = [
    { segmentId: 'a', offset: 4 },
    { segmentId: 'b', offset: 4 },
  ];
  for (const each of [points, points.toReversed()]) {
    const ranges = textBetween({ segments }, each, ({ id }) => id.length === 1);
    expect(ranges.map(indexOf({ segments }).textOf)).toEqual(['two', 'three', 'four']);
  }
});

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
