import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Range } from '@/lib/model/range';
import { FADE_SECONDS, humStream } from './hum-stream';
import { trackPitch } from './pitch';

const RATE = 16_000;

function sound(seconds: number, at: (time: number) => number) {
  return Float32Array.from({ length: seconds * RATE }, (_, i) => at(i / RATE));
}

/** A voice with one strong harmonic, as a vowel has. */
function vowel(hertz: number, strong: number) {
  return (t: number) =>
    0.2 * (Math.sin(2 * Math.PI * hertz * t) + Math.sin(2 * Math.PI * hertz * strong * t));
}

async function hummed(samples: Float32Array, regions: Range[], chunkBytes = 4096) {
  const bytes = new Uint8Array(samples.slice().buffer);
  const chunks = [];
  for (let i = 0; i < bytes.length; i += chunkBytes) chunks.push(bytes.subarray(i, i + chunkBytes));
  const output = [];
  const format = { sampleRate: RATE, channels: 1, encoding: 'f32le' } as const;
  for await (const chunk of humStream(chunks, format, regions)) output.push(chunk);
  return new Float32Array(new Uint8Array(Buffer.concat(output)).buffer);
}

const during = (samples: Float32Array, { start, end }: Range) =>
  samples.subarray(start * RATE, end * RATE);
const decibels = (samples: Float32Array) =>
  10 * Math.log10(samples.reduce((sum, x) => sum + x * x, 0) / samples.length);

test.each([80, 130, 260, 550])(
  'the hum of a voice at %d Hz has its pitch and level',
  async (hertz) => {
    const region = { start: 0.2, end: 0.8 };
    const original = sound(1, vowel(hertz, 4));
    const hum = during(await hummed(original, [region]), region);
    for (const found of trackPitch(hum, RATE).subarray(3, -4)) {
      expect(Math.abs(1200 * Math.log2(found / hertz))).toBeLessThan(10);
    }
    expect(decibels(hum)).toBeCloseTo(decibels(original), 0);
  },
);

test('two vowels of one pitch and level give the same hum, in a region of 30 ms too', async () => {
  const region = { start: 0.5, end: 0.53 };
  const a = during(await hummed(sound(1, vowel(200, 3)), [region]), region);
  const b = during(await hummed(sound(1, vowel(200, 9)), [region]), region);
  expect(Math.max(...a)).toBeGreaterThan(0.1);
  expect(Math.max(...a.map((sample, i) => Math.abs(sample - b[i])))).toBeLessThan(0.01);
});

test('no sample gets through, up to the edges: a sound and its negative hum alike', async () => {
  const regions = [
    { start: 0.3, end: 0.5 },
    { start: 0.502, end: 0.7 },
  ];
  const original = sound(1, vowel(150, 5));
  const a = await hummed(original, regions);
  const b = await hummed(
    original.map((sample) => -sample),
    regions,
  );
  for (const region of regions) expect(during(a, region)).toEqual(during(b, region));
});

test('a whisper keeps its level and stays unvoiced, and silence stays silent', async () => {
  const noise = fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), RATE);
  const original = sound(1, (t) => (t < 0.5 ? noise[Math.round(t * RATE)] / 10_000 : 0));
  const hum = await hummed(original, [{ start: 0, end: 1 }]);
  expect(decibels(hum)).toBeCloseTo(decibels(original), 0);
  expect(Math.max(...trackPitch(hum, RATE))).toBe(0);
  expect(decibels(during(hum, { start: 0.55, end: 1 }))).toBe(-Infinity);
});

test('a long region has no click where its pieces meet', async () => {
  const hum = await hummed(sound(9, vowel(123, 2)), [{ start: -1, end: Infinity }]);
  const steps = hum.subarray(1).map((sample, i) => Math.abs(sample - hum[i]));
  const steepest = (range: Range) => during(steps, range).reduce((a, b) => Math.max(a, b));
  expect(steepest({ start: 1, end: 8.5 })).toBeLessThan(1.1 * steepest({ start: 1, end: 2 }));
});

test('whatever the regions and chunks, the length and all other samples are kept', async () => {
  const original = sound(0.5, vowel(170, 3));
  const region = fc
    .tuple(fc.integer({ min: -200, max: 700 }), fc.nat(200))
    .map(([start, length]) => ({ start: start / 1000, end: (start + length) / 1000 }));
  const chunkBytes = fc.integer({ min: 101, max: 9999 });
  await fc.assert(
    fc.asyncProperty(fc.array(region, { maxLength: 4 }), chunkBytes, async (regions, bytes) => {
      const hum = await hummed(original, regions, bytes);
      const near = (i: number, slack: number) =>
        regions.some(({ start, end }) => i / RATE > start - slack && i / RATE < end + slack);
      expect(hum.length).toBe(original.length);
      expect(hum.findIndex((x, i) => x !== original[i] && !near(i, FADE_SECONDS + 0.001))).toBe(-1);
      expect(hum.findIndex((x, i) => x === original[i] && near(i, 0))).toBe(-1);
    }),
    { numRuns: 40 },
  );
});

test('a tone and silence do not depend on the original, and silence wins where regions overlap', async () => {
  const regions = [
    { start: 0.1, end: 0.9 },
    { start: 0.2, end: 0.6, sound: 'tone' },
    { start: 0.5, end: 0.7, sound: 'silence' },
  ];
  const a = await hummed(sound(1, vowel(120, 3)), regions);
  const b = await hummed(sound(1, vowel(300, 2)), regions);
  const tone = { start: 0.2, end: 0.48 };
  expect(during(a, tone)).toEqual(during(b, tone));
  expect(decibels(during(a, tone))).toBeCloseTo(-23, 0);
  expect(during(a, { start: 0.5, end: 0.7 }).every((sample) => sample === 0)).toBe(true);
  expect(trackPitch(during(a, { start: 0.75, end: 0.9 }), RATE)[7]).toBeCloseTo(120, 0);
});
