import { afterEach, expect, test, vi } from 'vitest';
import { pronounce } from './io/espeak';
import { pronunciationsOf } from './pronunciation';

afterEach(() => vi.unstubAllEnvs());

async function spelt(language, ...words) {
  const all = await pronunciationsOf(words, (distinct) => pronounce(distinct, language));
  return all.map((phones) => phones.map(({ symbol }) => symbol).join(''));
}

test('a language with no voice is read by its letters, in any alphabet', async () => {
  expect(await spelt('kpv', 'Сыктывкарӧ', 'šuŋa', 'Αθήνα')).toEqual([
    'sɨktɨvkarə',
    'ʃuŋa',
    expect.stringMatching(/^a.+ina$/),
  ]);
});

test('a transliteration and a phonetic spelling are not left to the voice', async () => {
  expect(await spelt('ru', 'dom', 'mama', 'ruka')).toEqual(['dom', 'mama', 'ruka']);
  expect(await spelt('en', 'three', 'ʁubːa')).toEqual(['θɹi', 'ʁuba']);
});

test('a word of one letter and a murmur are not spelled out, and an initial is', async () => {
  expect(await spelt('en', 'a', 'I', 'mhm', 'B')).toEqual(['a', 'aɪ', 'mhm', 'bi']);
  expect(await spelt('ru', 'в', 'С', 'дом')).toEqual(['v', 's', 'dom']);
});

test('no word is left without a sound, however odd', async () => {
  const odd = ['1998', '東京', '٣', 'ʼ', '\ud800', '--help', 'x'.repeat(5000)];
  for (const language of ['qaa', 'en', '-v'])
    for (const sound of await spelt(language, ...odd)) expect(sound).toMatch(/^.{1,200}$/);
});

test(
  'the packaged voice reads digits where no eSpeak NG is installed',
  { tags: ['slow'] },
  async () => {
    vi.stubEnv('PATH', '');
    expect(await spelt('fi', '2', 'Oulu')).toEqual([expect.stringMatching(/^k[aɑ]ksi$/), 'oulu']);
    expect(await spelt('en', '3')).toEqual(['θɹi']);
  },
);
