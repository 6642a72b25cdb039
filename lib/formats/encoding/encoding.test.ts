import { expect, test } from 'vitest';
import { hide, read, visibleTexts } from '@/testing/formats/helpers';
import { EncodingError, writeSource } from '..';
import { codecNamed } from './codecs';

const encoded = (text: string, encoding: string) => codecNamed(encoding)!.encode(text);
const WESTERN = '„Zoë“ aß Äpfel – œuvre à 5 €, Ida';
const CYRILLIC = 'Ida сказала, что Ёлкин уехал в Сыктывкар';

test('the code pages are those of Windows', () => {
  expect([...encoded('€œ“é', 'cp1252')]).toEqual([0x80, 0x9c, 0x93, 0xe9]);
  expect([...encoded('Ёя', 'cp1251')]).toEqual([0xa8, 0xff]);
});

test.each([
  ...['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].flatMap((encoding) => [
    [encoding, '', `${CYRILLIC} 😀`],
    [encoding, '\ufeff', `${WESTERN} 😀`],
  ]),
  ['utf-8', '', 'Ida wohnt in Köln.\0'],
  ['utf-8', '', 'Ida wohnt in Ulm.\0'],
  ['windows-1252', '', WESTERN],
  ['windows-1252', '', 'Ida asui Mynämäellä'],
  ['windows-1252', '', 'Ida sagte grÜn'],
  ['windows-1251', '', 'Ida met Зузу Бабаш'],
  ['windows-1251', '', CYRILLIC],
  ['windows-1251', '', 'Ida met Ирина'],
])('%s is recognised and written back (%#)', async (encoding, mark, text) => {
  const source = encoded(mark + text, encoding);
  expect(visibleTexts(await read('a.txt', source))).toEqual([text]);
  expect((await writeSource('a.txt', source, [])).bytes).toEqual(source);
  const { bytes } = await hide('a.txt', source, ['Ida']);
  expect(bytes).toEqual(encoded(mark + text.replace('Ida', 'Name#1'), encoding));
});

test.each([
  ['windows-1250', 'Michał mieszka w Łodzi'],
  ['windows-1250', 'Jiří Dvořák žije v Plzni'],
  ['windows-1253', 'Η Μαρία μένει στην Αθήνα με τον Γιώργο'],
  ['windows-1254', 'Ayşe Yılmaz geldi'],
  ['koi8-r', 'Ирина уехала в Сыктывкар'],
  ['macintosh', 'Jürgen aß Käse'],
  ['windows-1255', 'דנה גרה בתל אביב עם אמא ואבא שלה'],
  ['euc-kr', '김민수는 서울에 산다'],
  ['shift_jis', '山田さんは東京に住んでいます'],
])('%s is not guessed, but is read when it is named', async (encoding, text) => {
  const source = encoded(`\n${text}`, encoding);
  const refusal = await read('a.txt', source).catch((error) => error);
  expect(refusal).toBeInstanceOf(EncodingError);
  expect(refusal.message).toMatch(/^a\.txt: Line 2 is not UTF-8.*--encoding/);
  expect(visibleTexts(await read('a.txt', source, { encoding }))).toEqual([text]);
});

test('damaged UTF-8 is not taken for a code page', async () => {
  const source = Uint8Array.from([...encoded('Jürgen und Zoë ', 'utf-8'), 0xe9]);
  await expect(read('a.txt', source)).rejects.toThrow(EncodingError);
});

test('a named code page does not garble a file that is plainly UTF-8', async () => {
  const content = await read('a.txt', CYRILLIC, { encoding: 'windows-1252' });
  expect(visibleTexts(content)).toEqual([CYRILLIC]);
});

test('a replacement that the code page lacks makes the file UTF-8, with a notice', async () => {
  const { text, notices } = await hide('a.txt', encoded('Zoë und Ida', 'cp1252'), ['Ida'], 'Яна');
  expect(text).toBe('\ufeffZoë und Яна');
  expect(notices.join()).toContain('Saved as UTF-8');
});

test('an unknown encoding and a file that is no text are refused', async () => {
  await expect(read('a.txt', 'a', { encoding: 'klingon' })).rejects.toThrow(/“klingon” is not/);
  await expect(read('a.txt', 'PK\x03\x04\0\0\0\0\x08\0\0\0')).rejects.toThrow(/not a text file/);
});
