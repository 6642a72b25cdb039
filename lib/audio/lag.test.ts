import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PEAKS_PER_SECOND } from '@/lib/model/media';
import { lagBetween } from './lag';

const SYLLABLES_PER_SECOND = 5;

/** A waveform of syllables with random loudness. */
function talk(seconds: number, seed: number) {
  const loudness = fc.sample(fc.noBias(fc.nat(200)), {
    seed,
    numRuns: seconds * SYLLABLES_PER_SECOND,
  });
  const length = PEAKS_PER_SECOND / SYLLABLES_PER_SECOND;
  return new Uint8Array(seconds * PEAKS_PER_SECOND).map(
    (_, at) => loudness[Math.floor(at / length)],
  );
}

const from = (peaks: Uint8Array, start: number, end: number) =>
  peaks.slice(start * PEAKS_PER_SECOND, end * PEAKS_PER_SECOND);

test('two recordings that only overlap are placed, whichever starts first and is louder', async () => {
  const event = talk(90, 1);
  const [first, second] = [from(event, 0, 60), from(event, 20.5, 90).map((peak) => peak / 4)];
  expect(await lagBetween(first, second)).toBeCloseTo(-20.5, 2);
  expect(await lagBetween(second, first)).toBeCloseTo(20.5, 2);
});

test('other talk, silence, a loop and a moment of sound give no lag', async () => {
  const [event, bar] = [talk(60, 1), talk(4, 3)];
  const loop = event.map((_, at) => bar[at % bar.length]);
  for (const [first, second] of [
    [event, talk(60, 2)],
    [event, new Uint8Array(event.length)],
    [loop, loop],
    [event, from(event, 10, 12)],
  ])
    expect(await lagBetween(first, second)).toBeUndefined();
});
