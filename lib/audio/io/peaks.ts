import { ByteWindow } from '@/lib/model/byte-window';
import { PEAKS_PER_SECOND } from '@/lib/model/media';
import { stepOf, type WorkOptions } from '@/lib/model/work';
import { bytesPerFrame, readChannel } from '../pcm';
import { openMedia, type Sound } from './sound';

const FULL_SCALE = 255;

/** The waveform: `PEAKS_PER_SECOND` absolute peaks, 0 to 255, over all channels of all tracks. */
export async function computePeaks(file: string, options: WorkOptions = {}): Promise<Uint8Array> {
  const { sounds, duration } = await openMedia(file, options.signal);
  const peaks = new Uint8Array(Math.ceil(Number((duration * PEAKS_PER_SECOND).toFixed(3))));
  for (const [index, sound] of sounds.entries()) {
    const step = stepOf(options, index / sounds.length, (index + 1) / sounds.length);
    await raisePeaks(peaks, sound, step);
  }
  options.onProgress?.(1);
  return peaks;
}

async function raisePeaks(peaks: Uint8Array, sound: Sound, options: WorkOptions): Promise<void> {
  const { format } = sound;
  const bytesPerSecond = format.sampleRate * bytesPerFrame(format);
  const source = new ByteWindow(sound.read(options));
  try {
    for (let second = 0; ; second++) {
      const frames = await source.copy(second * bytesPerSecond, (second + 1) * bytesPerSecond);
      if (frames.length === 0) return;
      source.forget((second + 1) * bytesPerSecond);
      const ofSecond = peaks.subarray(second * PEAKS_PER_SECOND, (second + 1) * PEAKS_PER_SECOND);
      for (let channel = 0; channel < format.channels; channel++) {
        raise(ofSecond, readChannel(frames, format, channel), format.sampleRate / PEAKS_PER_SECOND);
      }
    }
  } finally {
    await source.close();
  }
}

function raise(peaks: Uint8Array, samples: Float32Array, samplesPerPeak: number): void {
  for (let index = 0; index < peaks.length; index++) {
    const end = Math.min(samples.length, Math.round((index + 1) * samplesPerPeak));
    let peak = 0;
    for (let i = Math.round(index * samplesPerPeak); i < end; i++) {
      peak = Math.max(peak, Math.abs(samples[i]!));
    }
    peaks[index] = Math.max(peaks[index]!, Math.round(Math.min(1, peak) * FULL_SCALE));
  }
}
