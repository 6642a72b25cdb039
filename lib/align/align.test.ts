// The floors lie a little under what bench/align-quality.ts measures on the same recordings.
import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { alignmentCases } from '@/bench/align-cases';
import { scoreCase } from '@/bench/align-scoring';
import { writeWav } from '@/bench/speech';
import { readSource } from '@/lib/formats';
import { overlaps } from '@/lib/model/range';
import { indexOf } from '@/lib/model/segment-index';
import { useScratchFolder } from '@/testing/cli';
import { ffmpeg } from '@/testing/media';
import { lacks, PUBLIC_DATA } from '@/testing/needs';
import { readSpeech } from '@/testing/read-speech';
import { sharedData } from '@/testing/shared-data';
import { SAMPLE_RATE } from './cepstra';
import { alignHere } from './io/worker';

const scratch = useScratchFolder();
const paragraph = (text, rest = {}) => ({ id: text, tier: 't', text, ...rest });

test.each([0.001, 0.05, 3])(
  '%d s of silence fits no transcript, and holds no speech',
  async (seconds) => {
    const file = `${scratch.path}/silence.wav`;
    writeWav(file, new Float32Array(seconds * SAMPLE_RATE));
    const content = { segments: [paragraph('we met Ida')] };
    expect(await alignHere({ content, file, language: 'en' })).toMatchObject({
      fits: false,
      untyped: [],
    });
  },
);

describe.skipIf(lacks(PUBLIC_DATA))('real speech', () => {
  let cases, speech;
  beforeAll(async () => {
    cases = await alignmentCases();
    speech = readSpeech();
  });
  const scored = (name) =>
    scoreCase(
      cases.find((each) => each.name === name),
      `${scratch.path}/case.wav`,
    );

  test.each([
    ['English, read', { edges: 97, sure: 95, hummed: 98, untouched: 98 }, 0],
    ['English, read and spoken freely', { edges: 94, sure: 90, hummed: 98, untouched: 98 }, 0],
    ['English, rough', { edges: 89, sure: 90, hummed: 98, untouched: 98 }, 0],
    ['Sanzhi tale', { edges: 90, sure: 95, hummed: 98, untouched: 98 }, 1],
    ['Sanzhi tape', { edges: 85, sure: 75, hummed: 98, untouched: 95 }, 2],
    ['Matukar narrative', { placed: 98, sure: 90 }, 4],
    ['Minutes untyped, pages unspoken', { edges: 85, sure: 85, hummed: 97 }, 4],
    ['Twenty rough minutes that repeat', { placed: 95, sure: 85, hummed: 98 }, 16],
  ])('%s', async (name, floors, wrong) => {
    const figures = await scored(name);
    for (const [measure, floor] of Object.entries(floors))
      expect(figures[measure], measure).toBeGreaterThanOrEqual(floor);
    expect(figures['sure and wrong']).toBeLessThanOrEqual(wrong);
  });

  test('a document in another language than its project’s is still aligned', async () => {
    const tape = cases.find(({ name }) => name === 'Sanzhi tape');
    const { edges } = await scoreCase({ ...tape, language: 'en' }, `${scratch.path}/case.wav`);
    expect(edges).toBeGreaterThan(75);
  });

  test('another tale by the same people does not fit', async () => {
    expect(await scored('Wrong transcript')).toEqual({ fits: false });
  });

  async function aligned(segments, filters) {
    const file = `${scratch.path}/changed.wav`;
    ffmpeg('-y -i', speech.file, '-af', filters, file);
    const alignment = await alignHere({ content: { segments }, file, language: 'en' });
    const { time } = alignment.words[speech.words.indexOf(speech.name)];
    return { ...alignment, delay: time.start - speech.name.start };
  }

  test('a transcript’s own times give its offset, and wrong ones do not mislead', async () => {
    const timedBy = (timeOf) =>
      speech.words.map((word, at) => paragraph(word.text, { id: String(at), time: timeOf(word) }));
    const late = await aligned(
      timedBy(({ start, end }) => ({ start, end })),
      'adelay=2500',
    );
    expect(late.offset).toBeCloseTo(2.5, 0.7);
    expect(late.delay).toBeCloseTo(2.5, 0.7);
    const backwards = timedBy(({ start, end }) => ({ start: 20 - 2 * end, end: 20 - 2 * start }));
    expect((await aligned(backwards, 'anull')).delay).toBeCloseTo(0, 0.7);
  });

  test('two speakers at once leave few words sure and away from their own times', async () => {
    const [grid, file] = ['TextGrid', 'wav'].map((end) =>
      sharedData(`media/audio/overlapped.${end}`),
    );
    const content = await readSource(grid, fs.readFileSync(grid));
    const { words } = await alignHere({ content, file, language: 'en' });
    const sure = words.filter((word) => word.sure);
    const astray = sure.filter(
      ({ segmentId, time }) => !overlaps(time, indexOf(content).get(segmentId).time),
    );
    expect(sure.length).toBeGreaterThan(words.length / 2);
    expect(astray.length).toBeLessThanOrEqual(3);
  });

  test.each([
    ['on one channel of two', 'pan=stereo|c1=c0'],
    ['on two channels that are wired against each other', 'pan=stereo|c0=c0|c1=-1*c0'],
    ['40 dB too quiet', 'volume=-40dB'],
    ['through a telephone', 'aresample=8000,highpass=300'],
  ])('speech %s is found', async (_title, filters) => {
    expect((await aligned([paragraph(speech.text)], filters)).delay).toBeCloseTo(0, 0.7);
  });
});
