import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as formats from '@/testing/formats/helpers';
import { writeSource } from '..';

const { bytesOf, editsOf, expectRoundTrips, held, hide, read, textOf, visible } = formats;

const words = (from: number, ...texts: string[]) =>
  texts.map((word, at) => ({ word, start: from + at, end: from + at + 1 }));
const FIRST = words(0, ' I', ' met', ' Zoë', ' Roth.');
const SECOND = words(4, ' "Zoë"', ' left.');
const SAMPLE = JSON.stringify({
  text: ' I met Zoë Roth. "Zoë" left.',
  segments: [
    {
      start: 0,
      end: 4,
      text: ' I met Zoë Roth.',
      tokens: [40, 1131],
      words: FIRST,
      speaker: 'Vera',
    },
    { start: 4, end: 6, text: ' "Zoë" left.', tokens: [7], words: SECOND, speaker: 'SPEAKER_01' },
  ],
  word_segments: [...FIRST, ...SECOND],
  language: 'en',
}).replaceAll('ë', '\\u00eb');

test('the text is shown once, with its speakers and word times', async () => {
  const content = await read('a.json', SAMPLE);
  expect(visible(content).map(({ text }) => text)).toEqual(['I met Zoë Roth.', '"Zoë" left.']);
  expect(content.segments[0]!.words![2]).toEqual({ start: 6, end: 9, time: { start: 2, end: 3 } });
  expect(held(content)).toEqual(['Vera']);
});

test('a name goes from all levels, and the token ids go with it', async () => {
  const { text, notices } = await hide('a.json', SAMPLE, ['Zoë Roth', 'Zoë']);
  expect(text).not.toMatch(/Zo|Roth/);
  expect(JSON.parse(text).segments).toMatchObject([{ tokens: [] }, { tokens: [] }]);
  expect(notices.join()).toContain('token ids');
});

test('whatever is hidden, the levels still say the same', async () => {
  await expectRoundTrips('a.json', SAMPLE);
  const content = await read('a.json', SAMPLE);
  const squeezed = (parts: { text?: string; word?: string }[]) =>
    parts
      .map(({ text, word }) => text ?? word)
      .join('')
      .replaceAll(' ', '');
  await fc.assert(
    fc.asyncProperty(editsOf(content), async (edits) => {
      const json = JSON.parse(textOf((await writeSource('a.json', bytesOf(SAMPLE), edits)).bytes));
      expect(squeezed(json.segments)).toBe(squeezed([json]));
      expect(squeezed(json.word_segments)).toBe(squeezed([json]));
    }),
  );
});

test('what a correction by hand left on the other levels is still found', async () => {
  const source = SAMPLE.replace('"text":" I met Zo\\u00eb Roth.",', '"text":" I met Zoey Roht.",');
  expect((await hide('a.json', source, ['Zoey Roht'])).text).not.toMatch(/met Zo|Roth|Roht/);
});

test.each([
  '{"transcription":[{"offsets":{"from":1000,"to":2000},"text":" Ida","tokens":[{"text":" I","id":1},{"text":"da","id":2}]}]}',
  '{"segments":[{"start":1,"end":2,"text":"Ida"}],"ori_dict":{"text":"Eda","segments":[{"text":"Eda","tokens":[1],"words":[{"word":"Eda"}]}]}}',
  '{"chunks":[{"timestamp":[1,2],"text":" Ida"}],"text":" Ida"}',
  '[{"start":1,"end":2,"text":"Ida","avg_logprob":NaN,"chars":[{"char":"I"},{"char":"d"},{"char":"a"}]}]',
  '{"text":"Ida","words":[{"word":"Ida"}],"segments":[{"start":1,"end":2,"text":"Ida"}],"voices":{"Ida":"Ida.wav"}}',
])('the output of other Whisper tools is read too: %s', async (source) => {
  const { content, text } = await hide('a.json', source, ['Ida']);
  expect(visible(content)).toMatchObject([{ text: 'Ida', time: { start: 1, end: 2 } }]);
  expect(text).not.toMatch(/[IE]da|"da?"/);
});

test.each([
  [SAMPLE.slice(0, 100), /^a\.json: The JSON is damaged or incomplete at line 1/],
  ['{"name":"Ida"}', /not from Whisper/],
  ['['.repeat(200_000), /nested deeper/],
])('other JSON is refused (%#)', async (source, message) => {
  await expect(read('a.json', source)).rejects.toThrow(message);
});
