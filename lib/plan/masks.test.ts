import { expect, test } from 'vitest';
import { isWholePicture, WHOLE_PICTURE } from '@/lib/model/mask';
import { resolvePlans } from '.';
import { masksOfTrack, openMasks } from './masks';

const front = { id: 'front', hasPicture: true, duration: 60, offset: 0 };
const side = { id: 'side', hasPicture: true, duration: 60, offset: 2.1 };
const TRACKS = [front, side, { id: 'microphone', hasPicture: false, duration: 60, offset: 0 }];
let ids = 0;

const mask = (trackId, start, end, more = {}) => ({
  ...{ id: `mask${ids++}`, kind: 'mask', verdict: 'hide', at: 0, trackId, start, end },
  keyframes: [{ time: start, x: 0.1, y: 0.1, width: 0.2, height: 0.2 }],
  ...more,
});
const hide = ({ id, text }, more = {}) => ({
  ...{ id: `hide${ids++}`, kind: 'mention', verdict: 'hide', at: 0, category: 'person' },
  ...{ segmentId: id, start: 0, end: text.length, ...more },
});
const segment = (more) => ({ id: 'a', tier: 'Tier', time: { start: 10, end: 11 }, ...more });

function planOf(decisions, segments = [], signs?) {
  const content = { format: 'eaf', segments, media: [], notices: [] };
  const layers = [{ ownerId: 'one', decisions }];
  return resolvePlans([{ content, layers, rulings: [] }], [], { signs })[0];
}

function open(...given: Parameters<typeof planOf>) {
  return openMasks(planOf(...given), TRACKS).map(
    ({ trackId, start, end, cause }) =>
      `${trackId} ${+start.toFixed(3)}-${+end.toFixed(3)} ${cause}`,
  );
}

test('a mask in one view blacks out the other, in that view’s own time', () => {
  const drawn = mask('front', 10, 11);
  expect(open([drawn])).toEqual(['side 12.1-13.1 other-view']);
  const plan = planOf([drawn]);
  expect(masksOfTrack(plan, TRACKS, front)).toEqual([drawn]);
  expect(masksOfTrack(plan, TRACKS, side).map(isWholePicture)).toEqual([true]);
  expect(masksOfTrack(plan, TRACKS, TRACKS[2])).toEqual([]);
});

test.each([
  ['a mask', {}, []],
  [
    'the word that nothing shows there',
    { verdict: 'keep', keyframes: [{ time: 0, ...WHOLE_PICTURE }] },
    [],
  ],
  ['an objection to a box', { verdict: 'keep' }, ['side 12.1-13.1 other-view']],
  ['a mask that ends early', { end: 12.6 }, ['side 12.6-13.1 other-view']],
  ['a mask that lasts longer', { end: 14.1 }, ['front 11-12 other-view']],
  ['tracking that nobody confirmed', { unconfirmed: true }, ['side 12.1-13.1 tracking']],
  [
    'a mask on something else',
    { group: 'poster' },
    ['front 10-11 other-view', 'side 12.1-13.1 other-view'],
  ],
])('the other view is answered by %s', (_what, answer, left) => {
  const both = [
    mask('front', 10, 11, { group: 'badge' }),
    mask('side', 12.1, 13.1, { group: 'badge', ...answer }),
  ];
  expect(open(both).sort()).toEqual(left);
});

test('a mask of one instant calls for one too, and none is called for outside a recording', () => {
  expect(open([mask('front', 10, 10)])).toEqual(['side 12.1-12.101 other-view']);
  expect(open([mask('side', 0, 2)])).toEqual([]);
});

test('what is withheld is black in every view, and leaves nothing to confirm', () => {
  const said = segment({ text: 'anna', role: 'mouthing' });
  const plan = planOf([hide(said, { withheld: { time: { start: 9, end: 12 } } })], [said]);
  expect(openMasks(plan, TRACKS)).toEqual([]);
  expect(masksOfTrack(plan, TRACKS, side)).toMatchObject([{ start: 11.1, end: 14.1 }]);
});

test.each([
  [{ text: 'anna', role: 'mouthing' }, ['mouth']],
  [{ text: '$ALPHA1:A-N-N-A', role: 'gloss' }, ['hand']],
  [{ text: 'ANNA', tier: 'Fingerspelling S1' }, ['hand']],
  [{ text: 'BERLIN1', role: 'gloss' }, ['signing-space']],
  [{ text: '$NAME', tier: 'RH' }, ['signing-space']],
  [{ text: 'fs:ANNA ns:ROE', role: 'gloss' }, ['hand', 'signing-space']],
  [{ text: 'Anna', role: 'gloss', parentId: 'word' }, []],
  [{ text: 'Anna', role: 'translation' }, []],
  [{ text: 'Anna' }, []],
])('hiding %o proposes %o', (facts, kinds) => {
  const said = segment(facts);
  const word = segment({ id: 'word', text: 'Аня', role: 'word' });
  const { proposedMasks } = planOf([hide(said)], [word, said]);
  expect(proposedMasks.map(({ covers }) => covers)).toEqual(kinds);
});

test('the project’s own name for its mouthing tier counts', () => {
  const said = segment({ text: 'anna', tier: 'LIPS' });
  const signs = { nameSigns: [], namingSigns: [], fingerspelling: [], mouthingTiers: ['lip*'] };
  expect(planOf([hide(said)], [said], signs).proposedMasks).toMatchObject([{ covers: 'mouth' }]);
});

test('a proposed mask is black in each view until that speaker’s mouth is masked there', () => {
  const said = segment({ text: 'anna', role: 'mouthing', speaker: 'S1' });
  const after = (more) => open([hide(said), mask('front', 9.88, 11.12, more)], [said]).sort();
  expect(open([hide(said)], [said]).sort()).toEqual([
    'front 9.88-11.12 mention',
    'side 11.98-13.22 mention',
  ]);
  expect(after({ covers: 'mouth', speaker: 'S1' })).toEqual(['side 11.98-13.22 other-view']);
  expect(after({ covers: 'face', inPlaceOf: 'mouth' })).not.toContain('front 9.88-11.12 mention');
  expect(after({ covers: 'mouth', speaker: 'S2' })).toContain('front 9.88-11.12 mention');
  expect(after({ covers: 'hand', speaker: 'S1' })).toContain('front 9.88-11.12 mention');
});
