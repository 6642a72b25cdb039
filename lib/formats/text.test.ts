import { expect, test } from 'vitest';
import { expectRoundTrips, held, hide, read, visible } from '@/testing/formats/helpers';

async function turns(source: string) {
  return visible(await read('a.txt', source)).map(({ speaker, time, text }) => [
    speaker,
    time && `${time.start}-${time.end}`,
    text,
  ]);
}

test.each([
  ['[00:00:01] Ida Roth: Hello.\n[00:00:05] I: Yes.\n[00:00:09] Ida Roth: So.'],
  ['Ida Roth (00:01): Hello.\nI (00:05): Yes.\nIda Roth (00:09): So.'],
  ['Ida Roth  0:01\nHello.\n\nI  0:05\nYes.\n\nIda Roth  0:09\nSo.'],
  ['00:00:01Ida Roth\nHello.\n00:00:05\nI\nYes.\n00:00:09\nIda Roth\nSo.'],
  ['#00:00:01-0#\nIda Roth: Hello. #00:00:05-0#\nI: Yes. #00:00:09-0#\nIda Roth: So.'],
])('speakers and times are recognised in %j', async (source) => {
  expect(await turns(source)).toEqual([
    ['Ida Roth', '1-5', 'Hello.'],
    ['I', '5-9', 'Yes.'],
    ['Ida Roth', undefined, 'So.'],
  ]);
  expect(held(await read('a.txt', source))).toEqual(['Ida Roth']);
});

test('a colon or a time of day in ordinary prose makes no turn', async () => {
  const lines = ['Note: one thing.', 'Note: another.', 'Verdict: guilty.', '10:30 was too late.'];
  expect(await turns(lines.join('\n'))).toEqual(lines.map((line) => [undefined, undefined, line]));
});

test('a name is found in a label, across a line break and with its accent decomposed', async () => {
  const source = 'Zoe\u0308 Roth: I am Zoe\u0308\r\nRoth, cafe\u0301.\r\nQ: Oh.\r\nZoë Roth: Yes.';
  const { text } = await hide('a.txt', source, ['Zoë Roth']);
  expect(text).toBe('Name#1: I am Name#1, cafe\u0301.\r\nQ: Oh.\r\nName#1: Yes.');
});

test('any mentions are replaced, and nothing else', () =>
  expectRoundTrips('a.txt', 'we met Rene\u0301e\r\nin 東京 😀.\rשלום דנה\n\n  and left.\n', {
    view: (texts) => texts.join('\n'),
  }));
