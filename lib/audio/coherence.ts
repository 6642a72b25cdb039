import FFT from 'fft.js';
import { hannWindow } from './autocorrelation';

const WINDOW_SECONDS = 0.016;
const BAND_BINS = 12;
/** Fewer frames than this agree too often by chance. */
const MIN_FRAMES = 8;
/** Under this a frame holds only the rounding of 16-bit samples. */
const MIN_POWER = 1e-9;

/**
 * How far `copy` is `original` through some filter, at whatever level: from 0 by chance to 1. A
 * filter turns each frequency's phase by a fixed angle, so this asks how steady that angle is from
 * frame to frame, and gives the steadiest band above `lowestHertz`.
 */
export function coherence(
  original: Float32Array,
  copy: Float32Array,
  sampleRate: number,
  lowestHertz = 0,
): number {
  const size = 2 ** Math.round(Math.log2(WINDOW_SECONDS * sampleRate));
  const fft = new FFT(size);
  const window = hannWindow(size);
  const [x, y] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  const frame = new Float64Array(size);
  const [real, imaginary, counts] = [0, 0, 0].map(() => new Float64Array(size / 2)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  for (let first = 0; first + size <= Math.min(original.length, copy.length); first += size / 2) {
    for (const [samples, spectrum] of [
      [original, x],
      [copy, y],
    ] as const) {
      for (let i = 0; i < size; i++) frame[i] = samples[first + i]! * window[i]!;
      fft.realTransform(spectrum, frame);
    }
    for (let bin = 1; bin < size / 2; bin++) {
      const [a, b, c, d] = [x[2 * bin]!, x[2 * bin + 1]!, y[2 * bin]!, y[2 * bin + 1]!];
      const [ofOriginal, ofCopy] = [a * a + b * b, c * c + d * d];
      if (Math.min(ofOriginal, ofCopy) < MIN_POWER) continue;
      const length = Math.sqrt(ofOriginal * ofCopy);
      real[bin]! += (a * c + b * d) / length;
      imaginary[bin]! += (a * d - b * c) / length;
      counts[bin]!++;
    }
  }
  const steadiness = counts.map((count, bin) =>
    count < MIN_FRAMES ? 0 : ((real[bin]! ** 2 + imaginary[bin]! ** 2) / count - 1) / (count - 1),
  );
  let most = 0;
  for (let bin = Math.ceil((lowestHertz * size) / sampleRate); bin + BAND_BINS <= size / 2; bin++)
    most = Math.max(
      most,
      steadiness.subarray(bin, bin + BAND_BINS).reduce((sum, each) => sum + each) / BAND_BINS,
    );
  return most;
}
