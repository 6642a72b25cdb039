import { expect, test } from 'vitest';
import { indexOf } from '@/lib/model/segment-index';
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
