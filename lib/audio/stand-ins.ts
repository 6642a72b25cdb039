// The tone and the silence. Neither depends on the original at all.
import type { Range } from '@/lib/model/range';
import type { StandIn } from '@/lib/model/sound';

const TONE_HERTZ = 1000;
/** 20 dB under full scale: about as loud as speech. */
const TONE_AMPLITUDE = 0.1;

interface BufferPosition {
  /** The frame of the recording at which `samples` starts. */
  first: number;
  sampleRate: number;
  fade: number;
}

/** Puts a tone or silence over `span`, in frames. Outside it, it fades into what is there. */
export function overlay(
  samples: Float32Array,
  sound: Exclude<StandIn, 'hum'>,
  span: Range,
  { first, sampleRate, fade }: BufferPosition,
): void {
  const amplitude = sound === 'tone' ? TONE_AMPLITUDE : 0;
  const end = Math.min(first + samples.length, span.end + fade);
  for (let frame = Math.max(first, span.start - fade); frame < end; frame++) {
    const outside = Math.max(0, span.start - frame, frame + 1 - span.end) / (fade + 1);
    const wave = amplitude * Math.sin((2 * Math.PI * TONE_HERTZ * frame) / sampleRate);
    samples[frame - first] = wave + outside * (samples[frame - first]! - wave);
  }
}
