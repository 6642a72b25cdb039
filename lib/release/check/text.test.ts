import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { create, uint8Array } from 'lib0/prng';
import { describe, expect, test } from 'vitest';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { withWrongChecksum } from '@/testing/formats/office';
import { createNameSearch, NameSearches } from './name-search';
import { inspectBytes, leaksAmong } from './text';

const NAMES = ['Jörg Müller', 'Иван', 'Will', 'McDonald', 'Ida'].map((name) => ({
  name,
  category: 'person',
}));
const search = await createNameSearch(
  [...NAMES, { name: '1984', category: 'date' }],
  'en',
  loadAssetFromDisk,
);
const inspect = (content, name = 'file') => inspectBytes(name, Buffer.from(content), search);
const found = async (...file) =>
  leaksAmong((await inspect(...file)).sightings).map(({ name }) => name);
const noise = uint8Array(create(7), 200_000);
const chunk = (id, bytes) =>
  Buffer.concat([Buffer.from(id), Buffer.from(Uint32Array.of(bytes.length).buffer), bytes]);

describe('a planted name is found', () => {
  test.each([
    ['as it is', 'I met Müller.'],
    ['in capitals', 'MÜLLER'],
    ['in lower case', 'then müller came'],
    ['decomposed', 'Mu\u0308ller'],
    ['without its accent', 'mueller'],
    ['with a soft hyphen', 'Mül\u00adler'],
    ['in an identifier', 'id="rec2014MüllerB"'],
    ['across tags', '<w:t>Mü</w:t></w:r><w:r><w:t>ller</w:t>'],
    ['as an entity', 'M&uuml;ller'],
    ['as an entity, twice', 'M&amp;#xFC;ller'],
    ['in an address', 'file:///home/a%20M%C3%BCller'],
    ['in JSON', '"said\\nM\\u00fcller"'],
    ['as Office escapes it', 'M_x00FC_ller'],
    ['as mail does', 'M=C3=BCl=\r\nler'],
    ['as RTF does', "M\\'fcller"],
    ['as Praat does', 'M\\u"ller'],
    ['encoded twice', 'MÃ¼ller'],
    ['in Base64', btoa('by Mueller, said he')],
    ['in Latin-1', Buffer.from('Müller', 'latin1')],
    ['in UTF-16 at an odd place', Buffer.concat([Buffer.of(1), Buffer.from(' Müller', 'utf16le')])],
    ['in big-endian UTF-16', Buffer.from('Müller', 'utf16le').swap16()],
    ['in UTF-32', Buffer.from(Uint32Array.from('Müller', (letter) => letter.charCodeAt(0)).buffer)],
    [
      'in a zip in a zip',
      zipSync({ 'a.docx': zipSync({ 'custom.xml': strToU8('<a>Müller</a>') }) }),
    ],
    ['in a part’s name', zipSync({ 'media/müller.txt': strToU8('') })],
    ['in an empty folder’s name', zipSync({ Mueller: {}, a: strToU8('') })],
    ['in gzip', gzipSync('Müller')],
    ['among compressed data', Buffer.concat([noise, Buffer.from('\0Müller\0'), noise])],
    ['far into a long text', `${'word '.repeat(26_214)}Müller`],
  ])('%s', async (_title, content) => {
    expect(await found(content)).toEqual(['Müller']);
  });

  test.each([
    ['in Windows-1251', Buffer.of(0xc8, 0xe2, 0xe0, 0xed), 'Иван'],
    ['inflected', 'с Иваном', 'Иван'],
    ['in the other alphabet', 'with Ivan', 'Иван'],
    ['whole', 'JÖRG  MÜLLER', 'Jörg Müller'],
    ['run together', 'jörgmüller', 'Jörg Müller'],
    ['with an inner capital', 'MCDONALD', 'McDonald'],
    ['as a capitalised ordinary word', 'Ask Will.', 'Will'],
    [
      'in a recording’s tag',
      chunk(
        'RIFF',
        Buffer.concat([
          Buffer.from('WAVE'),
          chunk('data', noise),
          chunk('IART', Buffer.from('Ida\0')),
        ]),
      ),
      'Ida',
    ],
  ])('%s', async (_title, content, name) => {
    expect(await found(content)).toEqual([name]);
  });

  test('in the file’s name', async () => {
    expect(await found('', 'talk_ida.txt')).toEqual(['Ida']);
  });

  test('in a Finnish case that the keyfile does not have', async () => {
    const finnish = await createNameSearch(
      [{ name: 'Virtaselle', category: 'person' }],
      'fi',
      loadAssetFromDisk,
    );
    expect((await finnish('Virtanen, virtasen ja virta')).map(({ start }) => start)).toEqual([
      0, 10,
    ]);
  });
});

test.each([
  ['ordinary words', 'I will go to Florida on Friday in 1984.'],
  ['compressed data', noise],
  ['a long run of Base64', Buffer.from(noise).toString('base64')],
])('nothing is found in %s', async (_title, content) => {
  expect(await found(content)).toEqual([]);
});

test('what cannot be searched is reported', async () => {
  const picture = Buffer.from('\x89PNG\r\n'.padEnd(99, 'x'), 'latin1');
  const html = `<img src="data:image/png;base64,${picture.toString('base64')}">`;
  const parts = { 'a.png': picture, 'b.html': strToU8(html), 'c.zip': strToU8('PK\x03\x04 cut') };
  expect((await inspect(zipSync(parts))).opaque.map(({ path }) => path[1])).toEqual(
    Object.keys(parts),
  );
});

test('a part with a wrong checksum is searched all the same, and reported', async () => {
  const zip = zipSync({ 'a.xml': strToU8('<a>Müller</a>'), 'b.xml': strToU8('<b>McDonald</b>') });
  const damaged = withWrongChecksum(zip, 'a.xml');
  expect(await found(damaged)).toEqual(['Müller', 'McDonald']);
  expect((await inspect(damaged)).opaque).toEqual([
    { path: ['file'], why: 'The part a.xml is damaged: its checksum is wrong.' },
  ]);
});

test('a kept mention excuses itself and no other', async () => {
  const seen = async (text) => (await inspect(text)).sightings;
  const [kept, blanked] = [await seen('Ida and X'), await seen('X and X')];
  expect(leaksAmong(kept, kept, blanked)).toEqual([]);
  expect(leaksAmong(await seen('Ida and Ida'), kept, blanked)).toMatchObject([{ count: 1 }]);
  // A writer that misses a place misses it in both of its trial files too.
  const missed = await seen('Ida and Ida');
  expect(leaksAmong(missed, missed, await seen('X and Ida'))).toHaveLength(1);
});

test('a nickname is looked for in any open category, and an ordinary phrase is not', async () => {
  const text = 'Zuzu, wibbsy and Jack the Lad saw my sister at home in May 2019. My sister is 40.';
  for (const category of ['other', 'nickname']) {
    const names = [
      'Zuzu',
      'wibbsy',
      'Jack the Lad',
      'my sister',
      'My sister',
      'home',
      'May 2019',
      '40',
    ];
    const find = await createNameSearch(
      names.map((name) => ({ name, category })),
      'en',
      loadAssetFromDisk,
    );
    expect((await find(text)).map(({ name }) => name)).toEqual(names.slice(0, 3));
  }
});

test('searches that share their names each find only their own, whichever came first', async () => {
  const searches = await NameSearches.create('en', loadAssetFromDisk);
  const searchFor = async (...names) =>
    searches.searchFor(await searches.formsOf(names.map((name) => ({ name, category: 'person' }))));
  const [many, few] = [
    await searchFor('Anna Roth', 'Anna Berg', 'Muller', 'Müller'),
    await searchFor('Anna Roth'),
  ];
  const namesBy = async (find) =>
    (await find('Anna Berg, AnnaRoth, Müller.')).map(({ name }) => name);
  expect(await namesBy(many)).toEqual(['Anna Berg', 'Anna Roth', 'Müller']);
  expect(await namesBy(few)).toEqual(['Anna', 'Anna Roth']);
});
