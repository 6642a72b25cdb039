import { describe, expect, test } from 'vitest';
import { proposed, segmentsOf } from '@/testing/detect';
import { patternRecogniser } from '.';
import {
  isValidCardNumber,
  isValidFinnishBusinessId,
  isValidFinnishPersonalId,
  isValidIban,
} from './checksums';

/** Each line shows what must be proposed as {category text}. Nothing else may be. */
const EXAMPLES = {
  und: `
    Write to {contact anna.o'neill+x@example.org}, or to {contact jürgen@bücher.example}.
    See {contact https://example.org/people/anna?id=1}. Or ({contact www.example.org}).
    Ring {contact +358 40 123 4567}, {contact (030) 1234567} or {contact 07700 900461}.
    Or {contact 06 12 34 56 78}, {contact 8 (912) 345-67-89}, {contact 555-123-4567}.
    Pay to {identifier FI21 1234 5600 0007 85} or {identifier DE89370400440532013000} now.
    Card {identifier 4111 1111 1111 1111}.
    Ids {identifier 131052-308T}, {identifier 010594Y9032}, {identifier 0112038-9} and {identifier 91-4-45-12}.
    Cases {identifier 33379/96}, {identifier 1 BvR 2347/15}, {identifier KKO:2019:45} and {identifier R 19/1234}.
    Plates {identifier ABC-123}, {identifier M-AB 1234}, {identifier AB-123-CD}, {identifier А123ВС77}.
    On {date 14.03.1998}, {date 1998-03-14} and {date 3/14/1998}, and in {date 1998}.
    I lived in {place [!location]} with {person [!name of sister]} 🙂{other [!x]}.
    It cost 3.14 or 1,998.50, about 1/2 of 24/7 at 12:30, version 2.0.1 and ISO-123.`,
  en: `
    Born on {date 14 March 1998}, {date March 14th, 1998} or the {date fourteenth of March nineteen ninety-eight}.
    in {date nineteen eighty four} and in {date two thousand and five}, last {date june}
    You may march on, and the first may fall.
    She is {age 34 years old}, a {age five-year-old}, aged {age 71}, in her {age early forties}.
    when i was {age twenty three} i was two miles off and i was one of them
    At {contact 12 Baker Street}, {contact NW1 6XE}.
    ring {contact oh seven seven oh oh nine oh oh} or {contact anna at example dot org}
    My {family older sister} works as a {occupation nurse} and has {health breast cancer}.
    He worked at {organisation Brindle Foods} with Dr {person J. Okoro}.`,
  de: `
    Am {date 14. März 1998}, am {date dritten Mai}, im {date Juni} und {date neunzehnhundertachtundneunzig}.
    Sie ist {age 34 Jahre alt}, der {age 25jährige} kam mit {age zwölf Jahren}.
    In der {contact Gartenstraße 12a, 10115 Berlin} bei Herrn {person Koch}.
    Meine {family Schwester} arbeitet als {occupation Lehrerin} und hat {health Brustkrebs}.`,
  fr: `
    Le {date 1er août 1998}, le {date quatorze mars} et en {date mille neuf cent quatre-vingt-dix-huit}.
    Le {date 3 fe\u0301vrier}, j’ai {age trente-quatre ans}, depuis deux ans.
    Au {contact 12 bis, rue de la Paix} chez Mme {person Petit}.
    Ma {family sœur} est {occupation infirmière} et a un {health cancer du sein}.`,
  fi: `
    Synnyin {date 14. maaliskuuta 1998}, hän {date kolmas toukokuuta} ja vuonna {date tuhatyhdeksänsataakahdeksankymmentä}.
    Olin {age 12-vuotias}, hän {age viisivuotiaana} ja nyt {age kolmekymmentä vuotta vanha}.
    Osoite on {contact Koivukatu 5 B 12, 00100 Helsinki}.
    {family Äitini} sairastaa {health diabetesta}, ja olen {occupation sairaanhoitaja}.`,
  ru: `
    Родился {date 14 марта 1998 года}, она {date двадцать третьего мая}, в {date тысяча девятьсот сорок пятом году}.
    Мне {age 34 года}, ей было {age двенадцать лет}, а он {age 25-летний}.
    Живу на {contact улице Ленина, д. 5, кв. 12}, у {person Анны Петровны}.
    Моя {family сестра} работает {occupation врачом}, у неё {health диабет}.`,
  kpv: `Ме чужи {date 14 марта 1998 года}.`,
};
const MARK = /\{(\w+) ([^}]+)\}/g;

describe.each(Object.entries(EXAMPLES))('in %s', (language, lines) => {
  test.each(lines.trim().split(/\n\s*/))('%s', async (line) => {
    const expected = Array.from(
      line.matchAll(MARK),
      ([, category, text]) => `${category}: ${text}`,
    );
    expect(await proposed(line.replace(MARK, '$2'), { language }, [patternRecogniser])).toEqual(
      expected,
    );
  });
});

test('a date is found across the segments of a word tier', async () => {
  const words = ['ON', 'MAY', 'FIFTH', 'NINETEEN', 'EIGHTY', 'WE', 'LEFT'].map((text) => ({
    text,
    role: 'word',
  }));
  expect(await proposed(segmentsOf(...words), {}, [patternRecogniser])).toEqual([
    'date: MAY',
    'date: FIFTH',
    'date: NINETEEN',
    'date: EIGHTY',
  ]);
});

test.each([
  [isValidIban, 'GB82 WEST 1234 5698 7654 32', 'GB82 WEST 1234 5698 7654 33'],
  [isValidFinnishPersonalId, '131052-308T', '131052-308U'],
  [isValidFinnishBusinessId, '0112038-9', '0112038-8'],
  [isValidCardNumber, '5555 5555 5555 4444', '5555 5555 5555 4445'],
])('%o tells a right number from a mistyped one', (isValid, right, wrong) => {
  expect([isValid(right), isValid(wrong)]).toEqual([true, false]);
});

test('a mistyped personal id is still proposed', async () => {
  expect(await proposed('131052-308U', {}, [patternRecogniser])).toEqual([
    'identifier: 131052-308U',
  ]);
});
