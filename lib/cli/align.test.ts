import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { readSource } from '@/lib/formats';
import { scratchFolder, sotto } from '@/testing/cli';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { readSpeech } from '@/testing/read-speech';
import { demoWav, isSameIn } from '@/testing/recordings';
import { sharedData } from '@/testing/shared-data';

/** Writes the files into a new folder, and gives the path of any name in it. */
function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files))
    fs.writeFileSync(path.join(folder, name), content);
  return (name = '') => path.join(folder, name);
}

test.each([
  ['a missing recording', ['a.txt', 'b.wav'], /b\.wav: There is no such file/],
  ['a recording that is none', ['a.txt', 'a.txt'], /a\.txt: /],
  [
    'a transcript with nothing spoken',
    ['marks.txt', 'a.wav'],
    /marks\.txt: It has no spoken words/,
  ],
  ['an output of another kind', ['a.txt', 'a.wav', '--out', 'a.csv'], /a\.csv: A word tier is/],
])('align refuses %s, and writes nothing', (_title, args, message) => {
  const at = folderWith({
    'a.txt': 'Hello',
    'marks.txt': '[laughs]',
    'a.wav': demoWav('atrim=0:1'),
  });
  const run = sotto(
    'align',
    ...args.map((arg) => (arg[0] === '-' ? arg : at(arg))),
    '--lang',
    'en',
  );
  expect([run.status, run.stdout]).toEqual([1, '']);
  expect(run.stderr).toMatch(message);
  expect(fs.readdirSync(at())).toHaveLength(3);
});

describe.skipIf(lacks(PUBLIC_DATA))('on real speech', () => {
  let speech;
  beforeAll(() => void (speech = readSpeech()));

  test.each(['en', 'qaa'])('align --json times the words in %s, and not a title', (language) => {
    const at = folderWith({ 'a.txt': `Quintilla Oyelaran\n\n${speech.text} [laughs]` });
    const { words } = JSON.parse(
      sotto('align', at('a.txt'), speech.file, '--lang', language, '--json').stdout,
    );
    expect(words.splice(0, 2)).toEqual(
      ['Quintilla', 'Oyelaran'].map((text) => ({ text, start: null, end: null, sure: false })),
    );
    expect(words.map(({ text }) => text)).toEqual(speech.words.map(({ text }) => text));
    const right = speech.words.flatMap((word, position) =>
      ['start', 'end'].filter((edge) => Math.abs(words[position][edge] - word[edge]) <= 0.1),
    );
    expect(right.length / words.length / 2).toBeGreaterThan(0.9);
  });

  test.each(['TextGrid', 'eaf', 'vtt'])(
    'align --out writes a .%s that reads back',
    async (kind) => {
      const at = folderWith({ 'a.txt': speech.text });
      const out = at(`words.${kind}`);
      expect(sotto('align', at('a.txt'), speech.file, '--lang', 'en', '--out', out).status).toBe(0);
      const { segments } = await readSource(out, fs.readFileSync(out));
      const { time } = segments.find(({ text }) => text === speech.name.text);
      expect(Math.abs(time.start - speech.name.start)).toBeLessThan(0.1);
    },
  );

  function pseudonymised(
    transcript,
    recording,
    { name = 'a.txt', media = 'a.wav', hidden = 'agencies' } = {},
  ) {
    const at = folderWith({ [name]: transcript, [media]: recording, 'names.txt': hidden });
    const run = sotto(
      ...['pseudonymise', at(name), '--media', at(media), '--out', at('out')],
      ...['--lang', 'en', '--names', at('names.txt'), '--only-listed'],
    );
    return { ...run, at };
  }

  function expectOnlyNameHummed(released, original, delay = 0) {
    const [start, end] = [speech.name.start + delay, speech.name.end + delay];
    expect(released).toHaveLength(original.length);
    for (let time = start + 0.03; time < end - 0.04; time += 0.01)
      expect(isSameIn(released, original, time, time + 0.01)).toBe(false);
    expect(isSameIn(released, original, end + 0.4, 60)).toBe(true);
  }

  test('pseudonymise --media hums the name, and takes it out of the file’s name', () => {
    const wav = speech.wav();
    const { at, status } = pseudonymised(speech.text, wav, { media: 'with agencies.wav' });
    expect(status).toBe(0);
    const written = fs.readdirSync(at('out')).sort();
    expect(written).toEqual(['a.txt', expect.stringMatching(/^with (?!agencies).+\.wav$/)]);
    const released = fs.readFileSync(at(`out/${written[1]}`));
    expectOnlyNameHummed(released, wav);
    expect(isSameIn(released, wav, 0, speech.name.start - 0.4)).toBe(true);
  });

  test('it hums the name in a recording that starts before the transcript’s times', () => {
    const clock = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 23);
    const cues = speech.words.map(
      ({ start, end, text }) => `${clock(start)} --> ${clock(end)}\n${text}`,
    );
    const wav = speech.wav('adelay=2500');
    const { at } = pseudonymised(['WEBVTT', ...cues].join('\n\n'), wav, { name: 'a.vtt' });
    expectOnlyNameHummed(fs.readFileSync(at('out/a.wav')), wav, 2.5);
  });

  test('it hums every word of a name whose own word times are wrong', () => {
    const hidden = 'responsible agencies';
    const words = speech.words.map(({ text, start, end }) => ({
      word: ` ${text}`,
      ...(hidden.split(' ').includes(text) ? { start: 0.2, end: 0.4 } : { start, end }),
    }));
    const segments = [{ start: 0, end: words.at(-1).end, text: speech.text, words }];
    const json = JSON.stringify({ text: speech.text, segments });
    const wav = speech.wav();
    const { at } = pseudonymised(json, wav, { name: 'a.json', hidden });
    expectOnlyNameHummed(fs.readFileSync(at('out/a.wav')), wav);
  });

  test('it refuses another recording, and writes nothing', () => {
    const other = fs.readFileSync(sharedData('media/audio/acoustic_corpus.wav'));
    const { at, status, stderr } = pseudonymised(speech.text, other);
    expect(status).toBe(1);
    expect(stderr).toMatch(/a\.wav: The transcript does not belong to this recording/);
    expect(fs.existsSync(at('out'))).toBe(false);
  });
});
