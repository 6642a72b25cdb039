import { expect, test } from 'vitest';
import { proposed, segmentsOf } from '@/testing/detect';
import { testPatterns } from '@/testing/patterns';
import { patternRecogniser } from '.';
import {
  isValidCardNumber,
  isValidFinnishBusinessId,
  isValidFinnishPersonalId,
  isValidIban,
} from './checksums';

testPatterns(
  'und',
  `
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
);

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
