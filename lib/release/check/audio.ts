// Listens to a rendered recording for what is left of the original in its regions.
import { coherence } from '@/lib/audio/coherence';
import { HIGHEST_HARMONIC } from '@/lib/audio/hum';
import { humStream } from '@/lib/audio/hum-stream';
import { openMedia, type Sound } from '@/lib/audio/io/sound';
import { muffledLike } from '@/lib/audio/muffled';
import { bytesPerFrame, readChannel } from '@/lib/audio/pcm';
import { trackPitch } from '@/lib/audio/pitch';
import { ByteWindow } from '@/lib/model/byte-window';
import { InputError } from '@/lib/model/errors';
import { pause } from '@/lib/model/pause';
import { type Range, unionOf } from '@/lib/model/range';
import type { Region } from '@/lib/model/sound';
import type { WorkOptions } from '@/lib/model/work';

/** A long region is judged in pieces, so that one word left in it stands out. */
const PIECE_SECONDS = 0.5;
const MAX_COHERENCE = 0.5;
/** A lossy codec's error stays under this share of the stand-in's power, or of the floor. */
const MAX_ERROR_SHARE = 0.25;
const FLOOR_POWER = 1e-6;
/** How far above the hum's highest harmonic its window still spreads. */
const SPREAD_HERTZ = 300;

function powerOf(samples: Float32Array): number {
  return samples.reduce((sum, sample) => sum + sample * sample, 0) / (samples.length || 1);
}

/**
 * Whether the original is left in a piece of sound, by three tests. The sound must match the
 * stand-in. What it has beside the stand-in must be no copy of the original. Nor may the band above
 * a hum's harmonics be one, which holds even if the hum itself is faulty.
 */
function isLeft(
  original: Float32Array,
  standIn: Float32Array,
  heard: Float32Array,
  rate: number,
): boolean {
  const rest = heard.map((sample, at) => sample - (standIn[at] ?? 0));
  const error = powerOf(rest);
  if (error > MAX_ERROR_SHARE * Math.max(powerOf(standIn), powerOf(original) / 10) + FLOOR_POWER)
    return true;
  if (error > 0 && coherence(original, rest, rate) > MAX_COHERENCE) return true;
  const top = trackPitch(heard, rate).reduce((most, hertz) => Math.max(most, hertz), 0);
  return coherence(original, heard, rate, top * HIGHEST_HARMONIC + SPREAD_HERTZ) > MAX_COHERENCE;
}

function piecesOf(regions: readonly Range[], duration: number): Range[] {
  return unionOf(regions).flatMap((region) => {
    const start = Math.max(0, region.start);
    const length = Math.min(duration, region.end) - start;
    const count = length > 0 ? Math.max(1, Math.round(length / PIECE_SECONDS)) : 0;
    return Array.from({ length: count }, (_, at) => ({
      start: start + (length * at) / count,
      end: start + (length * (at + 1)) / count,
    }));
  });
}

async function leftIn(
  source: Sound,
  rendered: Sound,
  regions: readonly Region[],
  options: WorkOptions,
): Promise<Range[]> {
  const { sampleRate, channels } = source.format;
  if (rendered.format.sampleRate !== sampleRate || rendered.format.channels !== channels)
    throw new InputError('Its rate or its channels are not those of the original.');
  const { signal } = options;
  const streams = [
    { ...source, bytes: new ByteWindow(source.read(options)) },
    {
      ...source,
      bytes: new ByteWindow(humStream(source.read({ signal }), source.format, regions)),
    },
    { ...rendered, bytes: new ByteWindow(rendered.read({ signal })) },
  ];
  const left: Range[] = [];
  try {
    for (const piece of piecesOf(regions, source.duration)) {
      await pause();
      const [first, last] = [
        Math.ceil(piece.start * sampleRate),
        Math.floor(piece.end * sampleRate),
      ];
      const cuts = await Promise.all(
        streams.map(async ({ bytes, format }) => {
          const size = bytesPerFrame(format);
          await bytes.skipTo(first * size);
          const frames = await bytes.copy(first * size, last * size);
          return (channel: number) => readChannel(frames, format, channel);
        }),
      );
      for (let channel = 0; channel < channels; channel++) {
        const [original, standIn, heard] = cuts.map((cut) => cut(channel));
        const expected =
          channel === rendered.bassChannel ? muffledLike(standIn!, heard!, sampleRate) : standIn!;
        if (isLeft(original!, expected, heard!, sampleRate)) left.push(piece);
      }
    }
  } finally {
    await Promise.all(streams.map(({ bytes }) => bytes.close()));
  }
  return left;
}

/** The times within `regions` at which the original can still be found, on any channel of any track. */
export async function originalLeftIn(
  renderedFile: string,
  sourceFile: string,
  regions: readonly Region[],
  options: WorkOptions = {},
): Promise<Range[]> {
  if (regions.length === 0) return [];
  const rendered = (await openMedia(renderedFile, options.signal)).sounds;
  const sources = (await openMedia(sourceFile, options.signal)).sounds;
  if (rendered.length > sources.length)
    throw new InputError('It has more audio tracks than the original.');
  const left: Range[] = [];
  for (const [at, sound] of rendered.entries())
    left.push(...(await leftIn(sources[at]!, sound, regions, options)));
  return unionOf(left);
}
