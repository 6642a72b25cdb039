import { hannWindow } from './autocorrelation';

export const LOUDNESS_STEP_SECONDS = 0.005;
/** Longer than two periods of a low voice, so that the envelope shows no single pulse of it. */
const WINDOW_SECONDS = 0.03;
/** Samples are summed in bins first: a window that moves by whole bins is as good and far faster. */
const BINS_PER_STEP = 5;

/** The smoothed RMS, without any DC offset, at every `LOUDNESS_STEP_SECONDS` from the start. */
export function trackLoudness(samples: Float32Array, sampleRate: number): Float32Array {
  const binSeconds = LOUDNESS_STEP_SECONDS / BINS_PER_STEP;
  const { counts, sums, squares } = binned(samples, binSeconds * sampleRate);
  const window = hannWindow(Math.round(WINDOW_SECONDS / binSeconds));
  const loudness = new Float32Array(Math.ceil(counts.length / BINS_PER_STEP) + 2);
  for (let step = 0; step < loudness.length; step++) {
    const first = step * BINS_PER_STEP - window.length / 2;
    const end = Math.min(counts.length, first + window.length);
    let count = 0;
    let sum = 0;
    let square = 0;
    for (let bin = Math.max(0, first); bin < end; bin++) {
      const weight = window[bin - first]!;
      count += weight * counts[bin]!;
      sum += weight * sums[bin]!;
      square += weight * squares[bin]!;
    }
    if (count > 0) loudness[step] = Math.sqrt(Math.max(0, square / count - (sum / count) ** 2));
  }
  return loudness;
}

function binned(samples: Float32Array, samplesPerBin: number) {
  const counts = new Float64Array(Math.ceil(samples.length / samplesPerBin));
  const sums = counts.slice();
  const squares = counts.slice();
  for (let bin = 0, i = 0; bin < counts.length; bin++) {
    const end = Math.min(samples.length, Math.round((bin + 1) * samplesPerBin));
    counts[bin] = end - i;
    let sum = 0;
    let square = 0;
    for (; i < end; i++) {
      const sample = samples[i]!;
      sum += sample;
      square += sample * sample;
    }
    sums[bin] = sum;
    squares[bin] = square;
  }
  return { counts, sums, squares };
}
