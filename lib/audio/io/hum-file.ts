import fs from 'node:fs/promises';
import { InputError } from '@/lib/model/errors';
import type { Region } from '@/lib/model/sound';
import type { WorkOptions } from '@/lib/model/work';
import { withDraft } from '@/lib/system/draft';
import { feedFfmpeg, fileArgument, NO_METADATA, PIPE_INPUT } from '@/lib/system/ffmpeg';
import { HELD_SECONDS, humStream } from '../hum-stream';
import { bytesPerFrame, type SampleEncoding } from '../pcm';
import { wavWrapping, type WavLayout } from '../wav';
import { rawArguments, type Sound } from './sound';

const FLAC_ENCODINGS: SampleEncoding[] = ['u8', 's16le', 's24le'];
const FLAC_MAX_CHANNELS = 8;
const AAC_BITS_PER_CHANNEL_SECOND = 96_000;

/** How each kind of audio file is written, by its extension. */
const ENCODERS = {
  '.wav': ({ format }) => ['-c:a', `pcm_${format.encoding}`, '-rf64', 'auto', '-f', 'wav'],
  '.flac': () => ['-c:a', 'flac', '-f', 'flac'],
  '.mp3': () => ['-c:a', 'libmp3lame', '-q:a', '2', '-id3v2_version', '0', '-f', 'mp3'],
  '.m4a': (sound) => ['-c:a', 'aac', ...aacArguments(sound), '-f', 'mp4'],
  '.ogg': () => ['-c:a', 'libvorbis', '-q:a', '6', '-f', 'ogg'],
  '.opus': () => ['-c:a', 'libopus', '-f', 'opus'],
} satisfies Record<string, (sound: Sound) => string[]>;

export type AudioExtension = keyof typeof ENCODERS;
export const AUDIO_EXTENSIONS = Object.keys(ENCODERS) as AudioExtension[];

export function aacArguments({ format: { channels } }: Sound): string[] {
  // ffmpeg takes three channels for 2.1, and its encoder then keeps only the bass of one of them.
  const layout = channels === 3 ? ['-af', 'channelmap=0|1|2:3.0'] : [];
  return [...layout, '-b:a', String(AAC_BITS_PER_CHANNEL_SECOND * channels)];
}

export function fitsFlac({ format }: Sound): boolean {
  return FLAC_ENCODINGS.includes(format.encoding) && format.channels <= FLAC_MAX_CHANNELS;
}

/** Writes the sound with the regions hummed, and no metadata, as the kind of file given. */
export async function writeHummed(
  sound: Sound,
  regions: readonly Region[],
  output: { path: string; extension: AudioExtension },
  options: WorkOptions = {},
): Promise<void> {
  if (output.extension === '.flac' && !fitsFlac(sound)) {
    throw new InputError('FLAC cannot hold this many bits or channels. Write a .wav file instead.');
  }
  await withDraft(output.path, async (draft) => {
    if (output.extension === '.wav' && sound.wavLayout) {
      const { format } = sound;
      const source = sound.read(options, HELD_SECONDS * format.sampleRate * bytesPerFrame(format));
      await writeChunks(draft, wrapped(humStream(source, format, regions), sound.wavLayout));
    } else {
      const encoder = [...NO_METADATA, ...ENCODERS[output.extension](sound), fileArgument(draft)];
      await encodeHummed(sound, regions, encoder, options);
    }
  });
}

/** Hums the sound on its way into ffmpeg, so that the original is never written anywhere. */
export async function encodeHummed(
  sound: Sound,
  regions: readonly Region[],
  outputArguments: readonly string[],
  options: WorkOptions,
): Promise<void> {
  await feedFfmpeg(
    [...rawArguments(sound.format), ...PIPE_INPUT, ...outputArguments],
    humStream(sound.read(options), sound.format, regions),
    { signal: options.signal },
  );
}

async function* wrapped(samples: AsyncIterable<Uint8Array>, layout: WavLayout) {
  const { header, trailer } = wavWrapping(layout);
  yield header;
  yield* samples;
  yield trailer;
}

/** Writes each chunk while the next is made, and never holds more than that one. */
async function writeChunks(file: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  const handle = await fs.open(file, 'w');
  let writing = Promise.resolve();
  try {
    for await (const chunk of chunks) {
      await writing;
      (writing = handle.writeFile(chunk)).catch(() => {});
    }
    await writing;
  } finally {
    await handle.close();
  }
}
