/** Pitch by autocorrelation and a best path (Boersma 1993), with the settings that Praat uses. */
import { autocorrelator } from './autocorrelation';
import { decimate, windowedSinc } from './decimate';

export const PITCH_STEP_SECONDS = 0.01;

export const FLOOR_HERTZ = 75;
export const CEILING_HERTZ = 600;
const PERIODS_PER_WINDOW = 3;
const SILENCE_THRESHOLD = 0.03;
const VOICING_THRESHOLD = 0.45;
const OCTAVE_COST = 0.01;
const OCTAVE_JUMP_COST = 0.35;
const VOICING_CHANGE_COST = 0.14;
const MAX_CANDIDATES = 14;
/** Periodicity shows well below half of this rate, and analysis at higher ones only costs time. */
const MIN_ANALYSIS_RATE = 8000;
/** How many lags on each side go into the height of a peak that lies between two lags. */
const SINC_REACH = 6;

interface Candidate {
  /** 0 for "unvoiced". */
  hertz: number;
  strength: number;
}

/** The pitch in hertz at every `PITCH_STEP_SECONDS` from the first sample on. 0 is unvoiced. */
export function trackPitch(samples: Float32Array, sampleRate: number): Float32Array {
  const factor = Math.max(1, Math.floor(sampleRate / MIN_ANALYSIS_RATE));
  const signal = decimate(samples, factor);
  const rate = sampleRate / factor;
  const { frame, autocorrelate } = buffersFor(rate);
  const loudest = peakAboutMean(signal);

  const count = Math.ceil(samples.length / sampleRate / PITCH_STEP_SECONDS) + 1;
  const frames = Array.from({ length: count }, (_, index): Candidate[] => {
    cutFrame(signal, Math.round(index * PITCH_STEP_SECONDS * rate), frame);
    const level = centralPeak(frame) / (loudest || 1);
    const quietness = Math.max(0, 2 - (level * (1 + VOICING_THRESHOLD)) / SILENCE_THRESHOLD);
    const unvoiced = { hertz: 0, strength: VOICING_THRESHOLD + quietness };
    // No voiced candidate is stronger than 1, so in near silence none could make up for the lead.
    if (unvoiced.strength > 1 + 2 * VOICING_CHANGE_COST) return [unvoiced];
    return [unvoiced, ...voicedCandidates(autocorrelate(frame), rate)];
  });
  return bestPath(frames);
}

let buffers: ReturnType<typeof makeBuffers> | undefined;

function buffersFor(rate: number) {
  if (buffers?.rate !== rate) buffers = makeBuffers(rate);
  return buffers;
}

function makeBuffers(rate: number) {
  const longestPeriod = Math.ceil(rate / FLOOR_HERTZ);
  const frame = new Float64Array(PERIODS_PER_WINDOW * longestPeriod);
  return {
    rate,
    frame,
    autocorrelate: autocorrelator(frame.length, longestPeriod + SINC_REACH + 1),
  };
}

function peakAboutMean(signal: Float32Array): number {
  let sum = 0;
  let lowest = Infinity;
  let highest = -Infinity;
  for (let i = 0; i < signal.length; i++) {
    const sample = signal[i]!;
    sum += sample;
    if (sample < lowest) lowest = sample;
    if (sample > highest) highest = sample;
  }
  const mean = sum / signal.length;
  return Math.max(highest - mean, mean - lowest);
}

/** Fills `frame` with the samples around `centre` less their mean, and zeros beyond the signal. */
function cutFrame(signal: Float32Array, centre: number, frame: Float64Array): void {
  const first = centre - (frame.length >> 1);
  const start = Math.max(0, first);
  const end = Math.min(signal.length, first + frame.length);
  let sum = 0;
  for (let i = start; i < end; i++) sum += signal[i]!;
  const mean = sum / (end - start);
  frame.fill(0);
  for (let i = start; i < end; i++) frame[i - first] = signal[i]! - mean;
}

/** The peak within the longest period at the frame's centre. */
function centralPeak(frame: Float64Array): number {
  const period = frame.length / PERIODS_PER_WINDOW;
  const start = Math.floor((frame.length - period) / 2);
  let peak = 0;
  for (let i = start; i < start + period; i++) peak = Math.max(peak, Math.abs(frame[i]!));
  return peak;
}

function voicedCandidates(correlation: Float64Array, rate: number): Candidate[] {
  const candidates: Candidate[] = [];
  const shortest = Math.max(2, Math.floor(rate / CEILING_HERTZ));
  for (let lag = shortest; lag < correlation.length - SINC_REACH; lag++) {
    const before = correlation[lag - 1]!;
    const here = correlation[lag]!;
    const after = correlation[lag + 1]!;
    if (here <= VOICING_THRESHOLD / 2 || here <= before || here < after) continue;
    const period = lag + (after - before) / (2 * (2 * here - before - after));
    const hertz = rate / period;
    if (hertz > CEILING_HERTZ) continue;
    const height = heightAt(correlation, period);
    // A height above 1 comes of a change in loudness, not of better periodicity.
    const periodicity = height > 1 ? 1 / height : height;
    const strength = periodicity - OCTAVE_COST * Math.log2(CEILING_HERTZ / hertz);
    candidates.push({ hertz, strength });
  }
  return candidates.sort((a, b) => b.strength - a.strength).slice(0, MAX_CANDIDATES);
}

function heightAt(correlation: Float64Array, period: number): number {
  const below = Math.floor(period);
  let height = 0;
  for (let lag = below - SINC_REACH + 1; lag <= below + SINC_REACH; lag++) {
    height += correlation[Math.abs(lag)]! * windowedSinc(period - lag, SINC_REACH);
  }
  return height;
}

function transitionCost(from: number, to: number): number {
  if (from === 0 || to === 0) return from === to ? 0 : VOICING_CHANGE_COST;
  return OCTAVE_JUMP_COST * Math.abs(Math.log2(from / to));
}

interface Path {
  hertz: number;
  score: number;
  previous?: Path;
}

/** Viterbi: one candidate a frame, so that their strengths less the costs of change are greatest. */
function bestPath(frames: Candidate[][]): Float32Array {
  let paths: Path[] = [];
  for (const candidates of frames) {
    paths = candidates.map(({ hertz, strength }) => {
      const best: Path = { hertz, score: paths.length > 0 ? -Infinity : strength };
      for (const path of paths) {
        const score = path.score - transitionCost(path.hertz, hertz) + strength;
        if (score <= best.score) continue;
        best.score = score;
        best.previous = path;
      }
      return best;
    });
  }
  const pitch = new Float32Array(frames.length);
  let path: Path | undefined = paths.reduce((a, b) => (b.score > a.score ? b : a));
  for (let index = pitch.length - 1; path; index--, path = path.previous) pitch[index] = path.hertz;
  return pitch;
}
