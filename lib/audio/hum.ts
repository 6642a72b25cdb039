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
    const { sampleRate } = this;
    const pitchStep = 1 / (PITCH_STEP_SECONDS * sampleRate);
    const loudnessStep = 1 / (LOUDNESS_STEP_SECONDS * sampleRate);
    const decay = Math.exp((-2 * Math.PI * BREATH_HERTZ) / sampleRate);
    // Even noise from -1 to 1 has a variance of 1/3. This brings the filtered noise to 1.
    const breathGain = Math.sqrt(3 * (1 - decay * decay)) / 2 ** 31;
    let { phase, noise, breath } = this;

    const hum = new Float32Array(length);
    for (let i = 0; i < length; i++) {
      const position = (offset + i) * pitchStep;
      const step = Math.floor(position);
      const share = position - step;
      const before = pitch[step]!;
      const after = pitch[step + 1]!;
      const voicing = (before > 0 ? 1 - share : 0) + (after > 0 ? share : 0);

      phase += pitchBetween(before, after, share) / sampleRate;
      phase -= Math.floor(phase);
      noise ^= noise << 13;
      noise ^= noise >>> 17;
      noise ^= noise << 5;
      breath = decay * breath + breathGain * noise;

      const voice = interpolate(WAVE, phase * WAVE_STEPS);
      const sound = Math.sqrt(voicing) * voice + Math.sqrt(Math.max(0, 1 - voicing)) * breath;
      hum[i] = sound * interpolate(loudness, (offset + i) * loudnessStep);
    }
    Object.assign(this, { phase, noise, breath });
    return hum;
  }
}

function pitchBetween(before: number, after: number, share: number): number {
  if (before === 0 || after === 0) return before + after;
  const jumps = before > after * MAX_GLIDE_RATIO || after > before * MAX_GLIDE_RATIO;
  return before + (after - before) * (jumps ? Math.round(share) : share);
}

function interpolate(values: Float32Array, position: number): number {
  const index = Math.floor(position);
  return values[index]! + (values[index + 1]! - values[index]!) * (position - index);
}
