// The sound worker's work. It hums with the code that the export runs.
import { humStream } from '@/lib/audio/hum-stream';
import { trackPitch } from '@/lib/audio/pitch';
import { spectrogram } from '@/lib/audio/spectrogram';
import { onTrack } from '@/lib/plan/regions';
import { decodeRange } from './decode';
import type { Clip, Excerpt, SoundRequest, SpectrogramData } from './messages';

async function clipOf(excerpt: Excerpt): Promise<Clip> {
  const { sampleRate, channels } = await decodeRange(excerpt.url, excerpt);
  const regions = excerpt.regions.map((region) => onTrack(region, { offset: -excerpt.start }));
  const format = { sampleRate, channels: 1, encoding: 'f32le' } as const;
  const released = channels.map(async (channel) => {
    const bytes = new Uint8Array(channel.byteLength);
    let at = 0;
    for await (const piece of humStream([new Uint8Array(channel.buffer)], format, regions)) {
      bytes.set(piece, at);
      at += piece.length;
    }
    return new Float32Array(bytes.buffer);
  });
  return { sampleRate, original: channels, released: await Promise.all(released) };
}

export async function answer({
  excerpt,
  spectrogram: wanted,
}: SoundRequest): Promise<Clip | SpectrogramData> {
  const clip = await clipOf(wanted?.version === 'original' ? { ...excerpt, regions: [] } : excerpt);
  if (!wanted) return clip;
  const mix = clip.released.reduce((sum, channel) =>
    sum.map((sample, at) => sample + channel[at]!),
  );
  return {
    levels: spectrogram(mix, clip.sampleRate, wanted.width, wanted.height),
    pitch: trackPitch(mix, clip.sampleRate),
  };
}
