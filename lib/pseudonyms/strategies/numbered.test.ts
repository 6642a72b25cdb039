import { expect, test } from 'vitest';
import { rewritten } from '@/testing/pseudonyms';

test.each([
  [
    'en',
    '[Ida Roth] met [Tom]. [Roth’s] dog and [James]’ cat left [place:Ulm].',
    'Name#1 met Name#2. Name#1’s dog and Name#3’s cat left Place#1.',
  ],
  ['en', 'She is an [place:Oxford] student.', 'She is a Place#1 student.'],
  [
    'de',
    '[Maria] kam. [Marias] Buch liegt bei [Hans]’ Tante.',
    'Name#1 kam. Name#1s Buch liegt bei Name#2s Tante.',
  ],
  ['fr', 'Le livre d’[Anne] est à [place:Lyon].', 'Le livre de Name#1 est à Place#1.'],
  [
    'fi',
    '[Virtaselle] ja [Korhoselle] soitettiin [place:Turusta].',
    'Name#1:lle ja Name#2:lle soitettiin Place#1:stä.',
  ],
  ['ru', 'Мы говорили об [Анне].', 'Мы говорили о Name#1.'],
  [
    'en',
    '[place:Bern=a city] is far. We left Bern for an [organisation:Acme=the firm] job.',
    'A city is far. We left a city for the firm job.',
  ],
  ['de', '[Ida=Klaus] kam. Idas Buch blieb.', 'Klaus kam. Klaus’ Buch blieb.'],
  [
    'fr',
    '[Marie=Anne] dort. Le livre de Marie, que Marie lit.',
    'Anne dort. Le livre d’Anne, qu’Anne lit.',
  ],
  [
    'fi',
    '[Virtanen=Mäki] tuli. Virtaselle ja Virtasen koiralle, Virtasta varten.',
    'Mäki tuli. Mäelle ja Mäen koiralle, Mäkeä varten.',
  ],
  [
    'ru',
    '[Иван Петров=Олег Смирнов] пришёл. Я говорил с Иваном Петровым об Иване Петрове.',
    'Олег Смирнов пришёл. Я говорил с Олегом Смирновым об Олеге Смирнове.',
  ],
  ['kpv', '[Иван=Петыр] локтіс. Иванлы и Иванкӧд.', 'Петыр локтіс. Петырлы и Петыркӧд.'],
])('a number or typed words fit their sentence in %s: %s', async (language, source, expected) => {
  expect((await rewritten('numbered', language, source)).text).toBe(expected);
});

test('a deleted mention leaves nothing', async () => {
  const otherwise = { strategy: 'deleted' };
  const { text, edits } = await rewritten('numbered', 'fi', 'Hei [Matille]!', { otherwise });
  expect([text, edits[0].kind]).toEqual(['Hei !', 'deleted']);
});
