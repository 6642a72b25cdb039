// Finds how two recordings of one event lie against each other, from their waveforms.
import FFT from 'fft.js';
import { PEAKS_PER_SECOND } from '@/lib/model/media';
import { pause } from '@/lib/model/pause';

/** Longer recordings are first compared at a lower rate, which bounds the time and the memory. */
const MAX_FFT_SIZE = 2 ** 19;
/** Loudness is taken against its mean over this time, which leaves the syllables and drops the gain. */
const MEAN_SECONDS = 0.5;
/** Less sound in common than this matches too often by chance. */
const MIN_SHARED_SECONDS = 3;
/** The best lag must score this many times as high as any that is not its neighbour. */
const MIN_LEAD = 1.6;
const NEIGHBOUR_SECONDS = 0.5;
const MIN_CORRELATION = 0.3;
/**
 * Divided by the square root of the shared seconds, this is more than unrelated speech correlates
 * by chance.
 */
const CHANCE_CORRELATION = 1.8;

/** The mean of each `step` values. */
function coarsened(values: Float32Array, step: number): Float32Array {
  const means = new Float32Array(Math.ceil(values.length / step));
  for (let at = 0; at < values.length; at++) means[Math.floor(at / step)]! += values[at]! / step;
  return means;
}

/** The rise and fall of the loudness, which two microphones in a room have in common. */
function contourOf(peaks: Uint8Array): Float32Array {
  const sums = new Float64Array(peaks.length + 1);
  for (let at = 0; at < peaks.length; at++) sums[at + 1] = sums[at]! + Math.log1p(peaks[at]!);
  const reach = (MEAN_SECONDS * PEAKS_PER_SECOND) / 2;
  return new Float32Array(peaks.length).map((_, at) => {
    const [first, end] = [Math.max(0, at - reach), Math.min(peaks.length, at + reach + 1)];
    return sums[at + 1]! - sums[at]! - (sums[end]! - sums[first]!) / (end - first);
  });
}

/** For each lag from `1 - a.length` on, the sum of `a[i] * b[i + lag]`. */
async function crossCorrelation(a: Float32Array, b: Float32Array): Promise<Float32Array> {
  const size = 2 ** Math.ceil(Math.log2(a.length + b.length));
  const fft = new FFT(size);
  const [x, y] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  for (const [values, spectrum] of [
    [a.toReversed(), x],
    [b, y],
  ] as const) {
    await pause();
    const padded = new Float64Array(size);
    padded.set(values);
    fft.realTransform(spectrum, padded);
  }
  for (let at = 0; at <= size; at += 2) {
    const [real, imaginary] = [x[at]!, x[at + 1]!];
    x[at] = real * y[at]! - imaginary * y[at + 1]!;
    x[at + 1] = real * y[at + 1]! + imaginary * y[at]!;
  }
  fft.completeSpectrum(x);
  await pause();
  fft.inverseTransform(y, x);
  return new Float32Array(a.length + b.length - 1).map((_, at) => y[2 * at]!);
}

/** The lag at which the two agree far better than at any other. `rate` is values a second. */
async function outstandingLag(
  a: Float32Array,
  b: Float32Array,
  rate: number,
): Promise<number | undefined> {
  // Chance agreement grows with the root of the shared length.
  const scores = (await crossCorrelation(a, b)).map((sum, at, { length }) => {
    const shared = Math.min(at + 1, length - at, a.length, b.length);
    return shared < MIN_SHARED_SECONDS * rate ? 0 : sum / Math.sqrt(shared);
  });
  const best = scores.reduce((top, score, at) => (score > scores[top]! ? at : top), 0);
  const rival = scores.reduce(
    (top, score, at) =>
      Math.abs(at - best) > NEIGHBOUR_SECONDS * rate ? Math.max(top, score) : top,
    0,
  );
  return scores[best]! > MIN_LEAD * rival ? best + 1 - a.length : undefined;
}

/** From -1 to 1, over what the two share at this lag. */
function correlationAt(a: Float32Array, b: Float32Array, lag: number): number {
  let [both, ofA, ofB] = [0, 0, 0];
  for (let at = Math.max(0, -lag); at < Math.min(a.length, b.length - lag); at++) {
    both += a[at]! * b[at + lag]!;
    ofA += a[at]! ** 2;
    ofB += b[at + lag]! ** 2;
  }
  return both / (Math.sqrt(ofA * ofB) || 1);
}

/**
 * How many seconds later a sound comes in the second waveform than in the first. Undefined if they
 * do not clearly hold the same sound.
 */
export async function lagBetween(
  first: Uint8Array,
  second: Uint8Array,
): Promise<number | undefined> {
  if (Math.min(first.length, second.length) < MIN_SHARED_SECONDS * PEAKS_PER_SECOND)
    return undefined;
  const [a, b] = [contourOf(first), contourOf(second)];
  const step = Math.ceil((a.length + b.length) / (MAX_FFT_SIZE - 2));
  const rough = await outstandingLag(
    coarsened(a, step),
    coarsened(b, step),
    PEAKS_PER_SECOND / step,
  );
  if (rough === undefined) return undefined;

  let [lag, best] = [0, -Infinity];
  for (let each = (rough - 1) * step; each <= (rough + 1) * step; each++) {
    await pause();
    const correlation = correlationAt(a, b, each);
    if (correlation > best) [lag, best] = [each, correlation];
  }
  const sharedSeconds = (Math.min(a.length, b.length - lag) - Math.max(0, -lag)) / PEAKS_PER_SECOND;
  if (best < Math.max(MIN_CORRELATION, CHANCE_CORRELATION / Math.sqrt(sharedSeconds)))
    return undefined;
  // The top of a parabola through the best lag and its neighbours.
  const [before, after] = [correlationAt(a, b, lag - 1), correlationAt(a, b, lag + 1)];
  const fraction = (after - before) / (2 * (2 * best - before - after) || 1);
  const seconds = (lag + Math.max(-0.5, Math.min(0.5, fraction))) / PEAKS_PER_SECOND;
  return Math.round(seconds * 1000) / 1000 || 0;
}
