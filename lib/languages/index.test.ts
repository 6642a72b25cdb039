import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { loadLexicon } from '@/lib/detect/lexicon';
import { loadNameStock } from '@/lib/pseudonyms/data/name-stock';
import { STRATEGY_FACTORIES } from '@/lib/pseudonyms/strategies';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { packagePath } from '@/lib/system/package-root';
import { keysIn } from '@/lib/text/keys';
import { proposed } from '@/testing/detect';
import { rewritten } from '@/testing/pseudonyms';
import { languageFor, LANGUAGES, morphologyOf, titlesIn, unknownLanguage } from '.';
import { english } from './english';
import { spokenNumber } from './numerals';

const gapsOf = (phrases) =>
  Object.values(phrases).map((phrase: string) => phrase.match(/\{\w+\}/g));

describe.each(LANGUAGES)('$tag', (language) => {
  const { tag, otherTags = [], cues, reviewWords } = language;

  test('is found by each of its tags, in any case and with any region', () => {
    for (const each of [tag, ...otherTags])
      for (const spelt of [each, `${each.toUpperCase()}-Latn-001`])
        expect(languageFor(spelt)).toBe(language);
  });

  test('has the files that it names, and patterns that compile', { tags: 'slow' }, async () => {
    expect(await proposed('ida@example.org', { language: tag })).toEqual([
      'contact: ida@example.org',
    ]);
  });

  test('replaces every category by every strategy', { tags: 'slow' }, async () => {
    const source =
      '[Ida Roth], [place:Lyon], [organisation:Acme], [date:1987], [age:37], [family:Oma]';
    for (const strategy of Object.keys(STRATEGY_FACTORIES).filter((id) => id !== 'kept')) {
      const { text } = await rewritten('numbered', tag, source, {
        categories: {},
        otherwise: { strategy },
      });
      expect(text, strategy).not.toMatch(/Ida|Roth|Lyon|Acme|1987|37|Oma|undefined/);
    }
  });

  test('lists its cues as keys, since no other spelling would match', () => {
    const lists = Object.values({ ...cues.titles, ...cues.kin }).join(' ');
    expect(keysIn(lists)).toEqual(lists.split(/\s+/).filter(Boolean));
  });

  if (reviewWords)
    test('has the gaps of the English review page', () => {
      expect(gapsOf(reviewWords)).toEqual(gapsOf(english.reviewWords));
    });
});

test('a tag that Sotto does not know gets the names of the world and no endings', async () => {
  expect(languageFor('qaa')).toBe(unknownLanguage);
  expect(morphologyOf('qaa').basesOf('annas')).toEqual(['annas']);
  const { own, world } = (await loadLexicon('qaa', loadAssetFromDisk)).entryOf('anna');
  expect([own, world.length > 0]).toEqual(['', true]);
});

test.each([
  ['fi', 'Virtanen'],
  ['fi', 'Matti'],
  ['fi', 'Helsinki'],
  ['ru', 'Анна'],
  ['ru', 'Сергей'],
  ['ru', 'Павел'],
])(
  'in %s, recognisers and the resolver both know each form that Sotto writes of %s',
  (tag, name) => {
    const { endings, naming } = languageFor(tag);
    const [key] = keysIn(name);
    // The first six are the cases. Russian goes on with patronymics, which are other names.
    const forms = naming.formsOf(name).slice(0, 6).flatMap(keysIn);
    expect(new Set(forms).size).toBeGreaterThan(3);
    for (const form of forms) {
      expect(endings.basesOf(form), form).toContain(key);
      expect(
        endings.stemsOfWord(form).filter((stem) => endings.stemsOfName(key).includes(stem)),
        form,
      ).not.toEqual([]);
    }
  },
);

test('a Cyrillic word has Russian endings in any language, and Komi ones only in Komi', () => {
  expect(morphologyOf('fi').basesOf('анной')).toContain('анна');
  expect(morphologyOf('ru').basesOf('иванлы')).not.toContain('иван');
  for (const tag of ['kpv', 'kv', 'koi', 'kom'])
    expect(morphologyOf(tag).basesOf('иванлы')).toContain('иван');
});

test('a Russian ending is not taken for a German genitive', async () => {
  expect((await rewritten('numbered', 'de', '[Анна] und [Анне]')).text).toBe('Name#1 und Name#1');
});

test('the titles of an added language count only in its own documents', () => {
  expect(['es', 'en', 'qaa'].map((tag) => titlesIn(languageFor(tag)).isTitle('Don'))).toEqual([
    true,
    false,
    false,
  ]);
  expect(titlesIn(languageFor('es')).genderOfTitle('Mrs')).toBe('f');
});

test('an added language lends no invented names to the others', async () => {
  const inventedIn = async (tag) => (await rewritten('interview', tag, '[José Rodríguez]')).text;
  const { offered } = await loadNameStock('es', loadAssetFromDisk);
  expect(offered.male).toContain((await inventedIn('es')).split(' ')[0]);
  expect(offered.male).not.toContain((await inventedIn('en')).split(' ')[0]);
});

test.each([
  ['en', 'twenty oh one', 2001],
  ['de', 'neunzehnhundertvierundachtzig', 1984],
  ['fr', 'deux mille trois', 2003],
  ['fi', 'kaksitoista', 12],
  ['ru', 'двадцати трёх', 23],
  ['es', 'mil novecientos ochenta y cuatro', 1984],
  ['es', 'mil quinientos dieciséis', 1516],
  ['es', 'veintidós', 22],
])('in %s, “%s” is %i', (tag, words, number) => {
  expect(spokenNumber(words, languageFor(tag).numerals)).toBe(number);
});

test('the languages load no library, since the page for reviewers’ phones imports them', async () => {
  const entryPoints = [packagePath('lib/languages/index.ts')];
  const { metafile } = await build({ entryPoints, bundle: true, write: false, metafile: true });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContainEqual(expect.stringContaining('spanish/review-page'));
  expect(inputs.filter((file) => file.includes('node_modules'))).toEqual([]);
});
