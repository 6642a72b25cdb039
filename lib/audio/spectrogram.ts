import FFT from 'fft.js';
import { hannWindow } from './autocorrelation';
import { decimate } from './decimate';

/** Formants and most fricatives lie under this. */
export const TOP_HERTZ = 5000;
/** Short, for a broad-band picture that shows the edges of sounds. */
const WINDOW_SECONDS = 0.008;
const FFT_SIZE = 256;
const RANGE_DECIBELS = 55;
const PRE_EMPHASIS = 0.95;

/** Levels from 0 to 255, row after row from the highest frequency down. The loudest is 255. */
export function spectrogram(
  samples: Float32Array,
  sampleRate: number,
  width: number,
  height: number,
): Uint8ClampedArray {
  const factor = Math.max(1, Math.floor(sampleRate / (2.1 * TOP_HERTZ)));
  const signal = decimate(samples, factor);
  const rate = sampleRate / factor;
  const window = hannWindow(Math.round(WINDOW_SECONDS * rate));
  const fft = new FFT(FFT_SIZE);
  const input = new Float64Array(FFT_SIZE);
  const output = new Float64Array(2 * FFT_SIZE);
  const decibels = new Float32Array(width * height).fill(-Infinity);
  let loudest = -60;
  for (let column = 0; column < width; column++) {
    const first = Math.round(((column + 0.5) * signal.length) / width - window.length / 2);
    window.forEach((weight, i) => {
      input[i] = weight * ((signal[first + i] ?? 0) - PRE_EMPHASIS * (signal[first + i - 1] ?? 0));
    });
    fft.realTransform(output, input);
    for (let row = 0; row < height; row++) {
      const bin = Math.round(((1 - (row + 0.5) / height) * TOP_HERTZ * FFT_SIZE) / rate);
      if (bin > FFT_SIZE / 2) continue;
      const level = 10 * Math.log10(output[2 * bin]! ** 2 + output[2 * bin + 1]! ** 2);
      decibels[row * width + column] = level;
      loudest = Math.max(loudest, level);
    }
  }
  return new Uint8ClampedArray(
    decibels.map((level) => 255 * (1 + (level - loudest) / RANGE_DECIBELS)),
  );
}
