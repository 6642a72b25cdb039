import { expect, test } from 'vitest';
import { DEFAULT_SIGN_CONVENTIONS } from './sign-conventions';
import { signRecogniser } from './signs';

let ids = 0;
const on = (tier, text, start, end, more = {}) => ({
  id: `s${ids++}`,
  tier,
  text,
  time: { start, end },
  speaker: 'A',
  ...more,
});

function found(segments, conventions = {}) {
  const recogniser = signRecogniser({
    language: 'und',
    names: [],
    signs: { ...DEFAULT_SIGN_CONVENTIONS, ...conventions },
  });
  return recogniser
    .recognise(segments)
    .map(({ segmentId, start, end }) =>
      segments.find(({ id }) => id === segmentId).text.slice(start, end),
    );
}

test('name signs and fingerspelling are found by their glosses, and other signs are not', () => {
  expect(found([on('gloss', 'I $NAME-BEARD1 $ALPHA1:U-L-M FS:anna $INDEX1 NAME', 0, 5)])).toEqual([
    '$NAME-BEARD1',
    '$ALPHA1:U-L-M',
    'FS:anna',
  ]);
});

test('a project sets its own conventions and its signs that serve as names', () => {
  const segments = [on('gloss', 'PIA@en CURLS CURLS-LONG $NAME', 0, 5)];
  expect(found(segments, { nameSigns: ['*@en'], namingSigns: ['curls'] })).toEqual([
    'PIA@en',
    'CURLS',
  ]);
});

test('the signer’s mouthing goes with the sign, and leads to the name in the translation', () => {
  const segments = [
    on('gloss', '$NAME', 1, 2),
    on('lips', 'then', 0, 1.05),
    on('lips', 'mari', 1.05, 2),
    on('lips', 'yes', 1, 2, { speaker: 'B' }),
    on('English', 'Then Maria came to the marina.', 0, 4, { role: 'translation' }),
  ];
  expect(found(segments, { mouthingTiers: ['LIP*'] })).toEqual(['$NAME', 'mari', 'Maria']);
});
