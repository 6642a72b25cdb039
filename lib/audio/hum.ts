import { LOUDNESS_STEP_SECONDS, trackLoudness } from './loudness';
import { PITCH_STEP_SECONDS, trackPitch } from './pitch';

/** All that a hum is made from. Nothing else of the original reaches `HumVoice`. */
export interface Prosody {
  pitch: Float32Array;
  loudness: Float32Array;
}

export function analyseProsody(samples: Float32Array, sampleRate: number): Prosody {
  return { pitch: trackPitch(samples, sampleRate), loudness: trackLoudness(samples, sampleRate) };
}

/** The amplitude of each harmonic. The highest stays under 4 kHz, so 8 kHz audio has room for it. */
const HARMONICS = [1, 0.5, 0.28, 0.16, 0.09, 0.05];
export const HIGHEST_HARMONIC = HARMONICS.length;
const WAVE_STEPS = 2048;
/** The noise of unvoiced stretches is a soft breath, which falls off above this. */
const BREATH_HERTZ = 2500;
const NOISE_SEED = 0x2545f491;
/** A change of pitch by more than this ratio in one step is a jump, and is not glided over. */
const MAX_GLIDE_RATIO = 1.3;

/** One period, with an RMS of 1. The phases are spread so that its peak stays low. */
const WAVE = (() => {
  const rms = Math.sqrt(HARMONICS.reduce((sum, amplitude) => sum + amplitude ** 2 / 2, 0));
  return Float32Array.from({ length: WAVE_STEPS + 1 }, (_, step) => {
    const angle = (2 * Math.PI * step) / WAVE_STEPS;
    const partials = HARMONICS.map((amplitude, i) => amplitude * Math.sin((i + 1) * angle + i * i));
    return partials.reduce((sum, partial) => sum + partial) / rms;
  });
})();

/** Sings one channel. It keeps its phase, so a long region can be sung a piece at a time. */
export class HumVoice {
  private phase = 0;
  private noise = NOISE_SEED;
  private breath = 0;

  constructor(private readonly sampleRate: number) {}

  /** The hum for `length` samples, from sample `offset` of the sound that was analysed. */
  sing({ pitch, loudness }: Prosody, offset: number, length: number): Float32Array {
    const hum = new Float32Array(length);
    const stepSamples = LOUDNESS_STEP_SECONDS * this.sampleRate;
    for (
      let step = Math.floor(offset / stepSamples);
      step * stepSamples < offset + length;
      step++
    ) {
      const start = Math.max(offset, Math.ceil(step * stepSamples));
      const end = Math.min(offset + length, Math.ceil((step + 1) * stepSamples));
      if (end <= start) continue;
      const from = toneAt({ pitch, loudness }, start / this.sampleRate);
      const to = toneAt({ pitch, loudness }, end / this.sampleRate);
      const part = hum.subarray(start - offset, end - offset);
      if (from.voice > 0 || to.voice > 0) this.addVoice(part, from, to);
      if (from.breath > 0 || to.breath > 0) this.addBreath(part, from, to);
    }
    return hum;
  }

  private addVoice(part: Float32Array, from: Tone, to: Tone): void {
    let amplitude = from.voice;
    let advance = (from.hertz || to.hertz) / this.sampleRate;
    const swell = (to.voice - amplitude) / part.length;
    const glide = ((to.hertz || from.hertz) / this.sampleRate - advance) / part.length;
    let { phase } = this;
    for (let i = 0; i < part.length; i++, amplitude += swell, advance += glide) {
      phase += advance;
      if (phase >= 1) phase %= 1;
      part[i]! += amplitude * interpolate(WAVE, phase * WAVE_STEPS);
    }
    this.phase = phase;
  }

  private addBreath(part: Float32Array, from: Tone, to: Tone): void {
    const decay = Math.exp((-2 * Math.PI * BREATH_HERTZ) / this.sampleRate);
    // Even noise from -1 to 1 has a variance of 1/3. This brings the filtered noise to 1.
    const gain = Math.sqrt(3 * (1 - decay * decay)) / 2 ** 31;
    let amplitude = from.breath;
    const swell = (to.breath - amplitude) / part.length;
    let { noise, breath } = this;
    for (let i = 0; i < part.length; i++, amplitude += swell) {
      noise ^= noise << 13;
      noise ^= noise >>> 17;
      noise ^= noise << 5;
      breath = decay * breath + gain * noise;
      part[i]! += amplitude * breath;
    }
    this.noise = noise;
    this.breath = breath;
  }
}

/** The hum at one moment: its pitch, 0 if it has none, and the RMS of its two parts. */
interface Tone {
  hertz: number;
  voice: number;
  breath: number;
}

function toneAt({ pitch, loudness }: Prosody, seconds: number): Tone {
  const step = Math.floor(seconds / PITCH_STEP_SECONDS);
  const share = seconds / PITCH_STEP_SECONDS - step;
  const before = pitch[step]!;
  const after = pitch[step + 1] ?? before;
  const voicing = Math.sign(before) + (Math.sign(after) - Math.sign(before)) * share;
  const level = interpolate(loudness, seconds / LOUDNESS_STEP_SECONDS);
  return {
    hertz: pitchBetween(before, after, share),
    voice: level * Math.sqrt(voicing),
    breath: level * Math.sqrt(1 - voicing),
  };
}

function pitchBetween(before: number, after: number, share: number): number {
  if (before === 0 || after === 0) return before + after;
  const jumps = before > after * MAX_GLIDE_RATIO || after > before * MAX_GLIDE_RATIO;
  return before + (after - before) * (jumps ? Math.round(share) : share);
}

function interpolate(values: Float32Array, position: number): number {
  const index = position | 0;
  return values[index]! + (values[index + 1]! - values[index]!) * (position - index);
}
