import { expect, test } from 'vitest';
import {
  expectRoundTrips,
  held,
  hide,
  read,
  visible,
  visibleTexts,
} from '@/testing/formats/helpers';

const VTT = `WEBVTT - Ida speaks

STYLE
::cue(v[voice="Ida Roth"]), ::cue(.ida) { color: red }

NOTE checked with
Ida

Ida's first cue
00:01.000 --> 00:04.000 align:start region:ida
<v Ida Roth>I am <00:02.000><c.ida>I&#100;a</c> <00:03.000>Roth</v>
<v.loud Host>Tom &amp; you

00:04.000 --> 00:05.000
and so Ida

00:05.000 --> 00:06.000
Roth left
`;
const SRT = `1\r\n00:00:01,000 --> 00:00:02,500 X1:1\r\n{\\an8}<i>I am I</i>da\r\n<font color="red">Roth</font> <Ida>\r\n\r\nafter a gap\r\n\r\n2\r\n00:00:03,000 --> 00:00:04,000\r\nIda\r\n1984\r\n`;

test('each voice of a cue is a segment, with the inline times', async () => {
  const content = await read('a.vtt', VTT);
  const [first, second] = visible(content);
  expect(first).toMatchObject({
    speaker: 'Ida Roth',
    text: 'I am Ida Roth\n',
    time: { start: 1, end: 4 },
  });
  expect(first!.words![1]).toEqual({ start: 5, end: 9, time: { start: 2, end: 3 } });
  expect(second).toMatchObject({ speaker: 'Host', text: 'Tom & you' });
  expect(held(content)).toEqual(['Ida Roth']);
});

test('a name is left in no voice, class, style, note, id or pair of cues', async () => {
  const { text } = await hide('a.vtt', VTT, ['Ida Roth']);
  expect(text).not.toMatch(/ida|I&#|roth/i);
  expect(text).toContain('<v Name#1>I am <00:02.000><c.Name_1>Name#1</c><00:03.000></v>');
});

test('SRT is read with its tags set aside, and text after an empty line is not lost', async () => {
  const content = await read('a.srt', SRT);
  expect(visibleTexts(content)).toEqual(['I am Ida\nRoth <Ida>\n\nafter a gap', 'Ida\n1984']);
  expect(visible(content)[0]!.time).toEqual({ start: 1, end: 2.5 });
});

test('a speaker who is named in the text becomes a label', async () => {
  const cues = ['Ida Roth: one', 'Host: two', 'Ida Roth: three'];
  const source = cues
    .map((text, at) => `00:00:0${at},000 --> 00:00:0${at},900\n${text}\n`)
    .join('\n');
  expect(visible(await read('a.srt', source))[2]).toMatchObject({
    speaker: 'Ida Roth',
    text: 'three',
  });
});

test('a deleted line does not end its cue, and a replacement does not start one', async () => {
  const source = 'WEBVTT\n\nNOTE Ida\n\n00:01.000 --> 00:02.000\none\nIda\ntwo\n';
  expect((await hide('a.vtt', source, ['Ida'], '')).text).toContain('\none\ntwo\n');
  const { text } = await hide('a.vtt', source, ['Ida'], '\n\n00:03.000 --> 00:04.000\n');
  expect(text.match(/-->/g)).toHaveLength(1);
});

test('any mentions are replaced in WebVTT, and nothing else', () => expectRoundTrips('a.vtt', VTT));

test('any mentions are replaced in SRT, and nothing else', () =>
  expectRoundTrips('a.srt', SRT.replace('\r\n\r\nafter', '\r\nafter').replace('<Ida>', 'x'), {
    replacements: ['Name#1', 'a &amp; "b" < c', 'Ёж 😀'],
  }));

test.each([
  ['a.srt', 'just words', /no line of times/],
  ['a.vtt', SRT, /does not begin with WEBVTT/],
])('%s without its marks is refused', async (fileName, source, message) => {
  await expect(read(fileName, source)).rejects.toThrow(message);
});
