import { CEPSTRA } from './cepstra';
import { type Matrix, matrixOf } from './matrix';

/** A recording as the aligner hears it, a row for each 10 ms. */
export interface SoundFeatures {
  /**
   * The cepstra minus their mean over the speech around, which takes out the microphone and some of
   * the voice.
   */
  cepstra: Matrix;
  /** From 0 for the background to 255 for sound that stands clear of it. */
  activity: Uint8Array;
}

/** How much the first cepstral coefficient, which is the loudness, changes with one decibel. */
const UNITS_PER_DECIBEL = (5 * Math.LN10) / 10;
/** The background is the quietest tenth of a second within two seconds either way. */
const QUIET_FRAMES = 10;
const QUIET_REACH = 20;
const ACTIVE_FROM_DECIBELS = 3;
const ACTIVE_BY_DECIBELS = 9;
/** Breath and rustle in a very quiet room are no speech. */
const SPEECH_RANGE_DECIBELS = 28;
const MEAN_STEP_FRAMES = 10;
const MEAN_MEMORY_FRAMES = 300;

function activityOf({ rows, values }: Matrix): Uint8Array {
  const levels = new Float32Array(Math.ceil(rows / QUIET_FRAMES));
  for (let frame = 0; frame < levels.length * QUIET_FRAMES; frame++)
    levels[Math.floor(frame / QUIET_FRAMES)]! +=
      values[Math.min(frame, rows - 1) * CEPSTRA]! / QUIET_FRAMES / UNITS_PER_DECIBEL;
  const activity = new Uint8Array(rows);
  levels.forEach((_, at) => {
    const around = levels.subarray(Math.max(0, at - QUIET_REACH), at + QUIET_REACH + 1);
    const background = Math.max(Math.min(...around), Math.max(...around) - SPEECH_RANGE_DECIBELS);
    for (let frame = at * QUIET_FRAMES; frame < Math.min(rows, (at + 1) * QUIET_FRAMES); frame++) {
      const above = values[frame * CEPSTRA]! / UNITS_PER_DECIBEL - background;
      const share = (above - ACTIVE_FROM_DECIBELS) / (ACTIVE_BY_DECIBELS - ACTIVE_FROM_DECIBELS);
      activity[frame] = 255 * Math.min(1, Math.max(0, share));
    }
  });
  return activity;
}

/**
 * Subtracts a running mean from the cepstra. The mean forgets by the amount of speech and not by
 * time, so a long pause keeps the mean of the speech around it.
 */
function subtractMean({ rows, values }: Matrix, activity: Uint8Array): void {
  const steps = Math.ceil(rows / MEAN_STEP_FRAMES);
  const weights = new Float32Array(steps);
  const sums = matrixOf(steps, CEPSTRA).values;
  for (let frame = 0; frame < rows; frame++) {
    const step = Math.floor(frame / MEAN_STEP_FRAMES);
    const weight = activity[frame]! / 255 + 1e-4;
    weights[step]! += weight;
    for (let i = 0; i < CEPSTRA; i++)
      sums[step * CEPSTRA + i]! += weight * values[frame * CEPSTRA + i]!;
  }
  const kept = weights.map((weight) => Math.exp(-weight / MEAN_MEMORY_FRAMES));
  function smoothed(of: (step: number) => number): Float64Array {
    const result = new Float64Array(steps);
    for (let step = 0, sum = 0; step < steps; step++)
      result[step] = sum = sum * kept[step]! + of(step);
    for (let step = steps - 1, sum = 0; step >= 0; step--)
      result[step]! += sum = sum * kept[step]! + of(step);
    return result;
  }
  const total = smoothed((step) => weights[step]!);
  for (let i = 0; i < CEPSTRA; i++) {
    const sum = smoothed((step) => sums[step * CEPSTRA + i]!);
    for (let frame = 0; frame < rows; frame++) {
      const step = Math.floor(frame / MEAN_STEP_FRAMES);
      values[frame * CEPSTRA + i]! -= sum[step]! / total[step]!;
    }
  }
}

/** Changes `cepstra` in place, as those of a long recording take much memory. */
export function hear(cepstra: Matrix): SoundFeatures {
  const activity = activityOf(cepstra);
  subtractMean(cepstra, activity);
  return { cepstra, activity };
}

/** `count` frames, `stride` apart. */
export interface Frames {
  first: number;
  count: number;
  stride: number;
}

/** For each of the frames, the cepstra at these distances from it. */
export function inContext(
  { rows, values }: Matrix,
  { first, count, stride }: Frames,
  offsets: readonly number[],
): Matrix {
  const context = matrixOf(count, offsets.length * CEPSTRA);
  const out = context.values;
  for (let row = 0, at = 0; row < count; row++) {
    for (const offset of offsets) {
      const from = Math.min(rows - 1, Math.max(0, first + row * stride + offset)) * CEPSTRA;
      for (let i = 0; i < CEPSTRA; i++) out[at++] = values[from + i]!;
    }
  }
  return context;
}
