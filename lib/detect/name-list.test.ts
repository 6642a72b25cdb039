import { expect, test } from 'vitest';
import { createDetector } from '@/lib/detect';
import { proposed, segmentsOf } from '@/testing/detect';
import { nameListRecogniser } from './name-list';

const listed = (text, language, ...names: string[]) =>
  proposed(text, { language, names: names.map((name) => ({ name, category: 'person' })) }, [
    nameListRecogniser,
  ]).then((found) => found.map((each) => each.replace('person: ', '')));

test('a listed Will leaves the verb alone where the text has capitals, and only there', async () => {
  expect(await listed('Will said he will come. WILL!', 'en', 'Will')).toEqual(['Will', 'WILL']);
  expect(await listed('will said he will come', 'en', 'Will')).toEqual(['will', 'will']);
  expect(await listed('Ask me, or ask okoro.', 'en', 'Okoro')).toEqual(['okoro']);
});

test.each([
  [
    'fi',
    'Matti Virtanen',
    'Annoin sen Matti Virtaselle, ja Matin äiti näki Virtasenkin.',
    ['Matti Virtaselle', 'Matin', 'Virtasenkin'],
  ],
  ['fi', 'Lahti', 'Se on Lahden poika.', ['Lahden']],
  ['ru', 'Анна Толстая', 'Я говорил с Анной Толстой об Анне.', ['Анной Толстой', 'Анне']],
  ['ru', 'Павел', 'Это дом Павла.', ['Павла']],
  ['ru', 'Ulyana', 'Вот Ульяна, а это дом Ульяны.', ['Ульяна', 'Ульяны']],
  ['en', 'Ульяна', 'We met Ulyana, not Julia.', ['Ulyana']],
  ['de', 'Jonas Keller', 'Das ist Kellers Hund.', ['Kellers']],
])('in %s, %s matches in other forms and spellings', async (language, name, text, expected) => {
  expect(await listed(text, language, name)).toEqual(expected);
});

test('the list matches also when nothing else can be loaded', async () => {
  const names = [{ name: 'Anna Roe', category: 'person' }];
  const detector = await createDetector({ language: 'en', names }, () =>
    Promise.reject(new Error('Gone.')),
  );
  expect(detector.failures).toEqual([
    expect.stringMatching(/word lists.*Gone/),
    expect.stringMatching(/name model.*Gone/),
  ]);
  expect(await detector.detect(segmentsOf('To Anna Roe.'))).toMatchObject([
    { start: 3, end: 11, score: 1 },
  ]);
});
