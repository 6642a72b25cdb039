import { expect, test } from 'vitest';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { proposed, segmentsOf } from '@/testing/detect';
import { createDetector } from '.';

const detectorFor = (language: string) =>
  createDetector({ language, names: [] }, loadAssetFromDisk);

test.each([
  [
    'en',
    'Last week I spoke to Priya Okonedo, who now lives in Scunthorpe.',
    'Priya Okonedo',
    'Scunthorpe',
  ],
  [
    'de',
    'Gestern hat mich Annika Brandstätter aus Kassel angerufen.',
    'Annika Brandstätter',
    'Kassel',
  ],
  ['fr', 'Hier, j’ai vu Élodie Marchetti qui habite à Besançon.', 'Élodie Marchetti', 'Besançon'],
  [
    'fi',
    'Soitin eilen Aino Koskelaiselle, joka asuu nyt Kuopiossa.',
    'Aino Koskelaiselle',
    'Kuopiossa',
  ],
  [
    'ru',
    'Вчера я говорил с Ольгой Терентьевой, она живёт в Сыктывкаре.',
    'Ольгой Терентьевой',
    'Сыктывкаре',
  ],
])(
  'in %s, names are found with capitals and without',
  { tags: 'slow' },
  async (language, text, person, place) => {
    const expected = [`person: ${person}`, `place: ${place}`];
    expect(await proposed(text, { language })).toEqual(expected);
    expect(await proposed(text.toLowerCase(), { language })).toEqual(
      expected.map((each) => each.toLowerCase()),
    );
  },
);

test('offsets are exact among emoji, combining accents and CRLF', async () => {
  const text = '👩‍👩‍👧 Hello.\r\nI met Rene\u0301e Dubois 🙂\r\nShe lives in Montre\u0301al.';
  expect(await proposed(text)).toEqual(['person: Rene\u0301e Dubois', 'place: Montre\u0301al']);
});

test('a long text is searched to its end', async () => {
  const text = 'It rained all day, and then we met Margaret Ashdown. '.repeat(300);
  expect(await proposed(text)).toEqual(Array(300).fill('person: Margaret Ashdown'));
});

test('a tier of words in capitals is read as a sentence, and a tier of tags not at all', async () => {
  const words = 'BOBBY RIPPED THE LETTER'
    .split(' ')
    .map((text) => ({ text, tier: 'words', role: 'word' }));
  expect(
    await proposed(segmentsOf(...words, { text: 'Anna 1998', tier: 'pos', role: 'tag' })),
  ).toEqual(['person: BOBBY']);
});

test('hidden text gives up its names, and technical words stay', async () => {
  const hidden = [
    'kpv_izva2014IgusevJA',
    'interview_maria_keller.wav',
    'okonedo-final',
    'default-lt',
    'Heading 1',
    '2019-03-04T10:00:00',
    'Symbolic_Association',
  ];
  const segments = segmentsOf(
    'I spoke to Mrs Okonedo.',
    ...hidden.map((text) => ({ text, tier: 'Attribute', hidden: true })),
    { text: 'jdoe', tier: 'Author', hidden: true, holds: 'person' },
  );
  expect(await proposed(segments)).toEqual(
    ['Okonedo', 'IgusevJA', 'maria_keller', 'okonedo', 'jdoe'].map((name) => `person: ${name}`),
  );
});

test('a name that is clear once is proposed where it is not', async () => {
  const detector = await detectorFor('es');
  const proposals = await detector.detect(
    segmentsOf('Hablé con Maria Zxqwyl.', 'Zxqwyl no vino.', { text: 'zxqwyl.wav', hidden: true }),
  );
  expect(proposals.map(({ segmentId }) => segmentId)).toEqual(['s0', 's1', 's2']);
  expect(proposals[2].reasons).toEqual(['“Zxqwyl” is a name elsewhere in this document']);
});

test('an eager project gets more proposals than a careful one', async () => {
  const text = 'My sister left in 1998, in case 12/34.';
  const counts = [];
  for (const eagerness of ['careful', 'balanced', 'eager'])
    counts.push((await proposed(text, { eagerness })).length);
  expect(counts).toEqual([1, 2, 3]);
});

test('a language without a model is told so', async () => {
  expect(await detectorFor('es')).toMatchObject({
    notices: [expect.stringContaining('no model')],
    failures: [],
  });
  expect((await detectorFor('en-GB')).notices).toEqual([]);
});

test('the visible piece comes first, and the result does not depend on it', async () => {
  const segments = segmentsOf(
    ...Array(400).fill('And after that we went to see Margaret in Leeds.'),
  );
  const detector = await detectorFor('en');
  const pieces = [];
  const proposals = await detector.detect(segments, {
    firstSegmentId: 's399',
    onPiece: (piece) => pieces.push(piece),
  });
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces[0].at(-1).segmentId).toBe('s399');
  expect(proposals).toEqual(await detector.detect(segments));
});

test('a search can be stopped', async () => {
  const detector = await detectorFor('en');
  await expect(
    detector.detect(segmentsOf('Anna'), { signal: AbortSignal.abort() }),
  ).rejects.toThrow('aborted');
});

test.each(['', ' \r\n', '…!?', '\ud83d', 'constructor __proto__'])(
  '%j has no proposals',
  async (text) => {
    expect(await proposed(text)).toEqual([]);
  },
);
