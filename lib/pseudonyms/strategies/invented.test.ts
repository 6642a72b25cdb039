import { expect, test } from 'vitest';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { rewritten } from '@/testing/pseudonyms';
import { loadNameStock } from '../data/name-stock';

const invent = async (language, source) => (await rewritten('interview', language, source)).text;

test.each([
  [
    'en',
    '[Ida Roth] left. Mrs [Roth], [Ida’s] dog, [I. Roth]',
    /^((\w)\w+) (\w+) left. Mrs \3, \1’s dog, \2\. \3$/,
  ],
  ['de', '[Sabine] kam. [Sabines] Buch', /^(\p{L}+) kam\. \1[s’] Buch$/u],
  ['fr', 'Le fils d’[Anne]', /^Le fils (?:de [^AEIOUÉ]|d’[AEIOUÉHY])\p{L}+$/u],
  ['fi', '[Liisa] tuli. Kirje [Liisalle].', /^(\p{L}{3})\p{L}* tuli\. Kirje \1\p{L}*lle\.$/u],
  ['ru', 'Я писал [Анне Петровне Ивановой].', /^Я писал \p{L}+[еи] \p{L}+овне \p{L}+ой\.$/u],
  ['kpv', '[Иван] да [Иванлы]', /^(\p{L}+) да \1лы$/u],
])('an invented name follows its original’s form in %s', async (language, source, expected) => {
  const text = await invent(language, source);
  expect(text).toMatch(expected);
  expect(text).not.toMatch(/Ida|Roth|Sabine|Anne|Liisa|Анне|Иван/);
});

test.each([
  ['en', 'Susan', 'en', 'female'],
  ['en', 'Robert', 'en', 'male'],
  ['en', 'Jürgen', 'de', 'male'],
  ['de', 'Heike', 'de', 'female'],
  ['fr', 'Thierry', 'fr', 'male'],
  ['fi', 'Matti', 'fi', 'male'],
  ['ru', 'Ольга', 'ru', 'female'],
])('in %s text, %s gets a name that is %s and %s', async (language, name, origin, gender) => {
  const { offered } = await loadNameStock(origin, loadAssetFromDisk);
  expect(offered[gender]).toContain(await invent(language, `[${name}]`));
});

test('the name does not depend on the original, and never occurs in the project', async () => {
  const first = await invent('en', '[Susan]');
  expect(await invent('en', '[Deborah]')).toBe(first);
  expect(await invent('en', `[Susan] ${first}`)).not.toBe(`${first} ${first}`);
});

test('five hundred people get five hundred names', { tags: 'slow' }, async () => {
  const names = Array.from({ length: 500 }, (_, at) => `[Susan X${at}]`);
  const invented = (await invent('en', names.join(', '))).split(', ');
  expect(new Set(invented).size).toBe(names.length);
});
