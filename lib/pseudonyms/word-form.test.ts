import { expect, test } from 'vitest';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { wordFormOf } from './word-form';

test.each([
  ['fi', '', 'Virtaselle', 'Virtanen', 'All'],
  ['fi', '', 'Matin', 'Matti', 'Gen'],
  ['fi', '', 'Martin', 'Martin', 'Nom'],
  ['fi', '', 'HELSINGISSÄ', 'HELSINKI', 'Ine'],
  ['fi', '', 'Anna-Liisalle', 'Anna-Liisa', 'All'],
  ['ru', '', 'Анне', 'Анна', 'Dat'],
  ['ru', 'об', 'Анне', 'Анна', 'Loc'],
  ['ru', 'у', 'Фёдора', 'Фёдор', 'Gen'],
  ['kpv', '', 'Иванлӧн', 'Иван', 'Gen'],
  ['de', '', 'Müllers', 'Müller', 'Gen'],
  ['de', '', 'Hans', 'Hans', null],
  ['en', '', 'Ann’s', 'Ann', null],
])('in %s, “%s %s” is a form of %s', async (language, before, word, base, name) => {
  const form = await wordFormOf({ language, before, word }, loadAssetFromDisk);
  expect([form.base, form.case]).toEqual([base, name]);
});

test('a word that no list has is marked as a guess, with what else it may be', async () => {
  const form = await wordFormOf({ language: 'ru', word: 'Зорбаве' }, loadAssetFromDisk);
  expect(form).toMatchObject({ known: false, alternatives: expect.arrayContaining(['Зорбава']) });
});

test.each(['Ida Roth', '…'])('“%s” is not one word', async (word) => {
  await expect(wordFormOf({ language: 'fi', word }, loadAssetFromDisk)).rejects.toThrow('one word');
});
