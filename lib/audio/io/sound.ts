import fs from 'node:fs/promises';
import { InputError } from '@/lib/model/errors';
import { reportProgress, type WorkOptions } from '@/lib/model/work';
import { inputArguments, toolOutput } from '@/lib/system/ffmpeg';
import { asInputError, CUT_SHORT } from '@/lib/system/media-damage';
import { inspectRecording, type Recording, type SoundStream } from '@/lib/system/recording';
import { withReader } from '@/lib/system/with-reader';
import { bytesPerFrame, type PcmFormat, type SampleEncoding } from '../pcm';
import { readWavLayout, type WavLayout } from '../wav';

const READ_BYTES = 2 ** 20;
/**
 * Buffers beyond the held bytes: one is being read, one is being written, and the held bytes may
 * begin and end inside a buffer.
 */
const SPARE_BUFFERS = 4;
/** A gap in the timestamps that is longer than this is filled, to keep sound and picture in step. */
const MAX_DRIFT_SECONDS = 0.02;
/** How much shorter than stated a track may decode. Lossy codecs pad; FLAC counts its samples. */
const MISSING_SECONDS = { flac: 0.001, other: 0.5 };
/** By the number of channels, in ffmpeg's usual layouts: 5.1, 6.1 and 7.1. */
const BASS_CHANNELS: Record<number, number> = { 6: 3, 7: 3, 8: 3 };

/** One audio track, from time 0 of its recording's clock. */
export interface Sound {
  format: PcmFormat;
  duration: number;
  /** The channel of which its codec keeps only the lowest tones, as in 5.1 sound. */
  bassChannel?: number;
  /** Set where the samples come straight from a WAV file. */
  wavLayout?: WavLayout;
  /**
   * Yields the samples. If the caller promises to look back at most `heldBytes`, older buffers are
   * used again.
   */
  read(options: WorkOptions, heldBytes?: number): AsyncIterable<Uint8Array>;
}

/** A file's audio tracks. `recording` is absent for a plain WAV file, which needs no ffmpeg. */
export interface Media {
  sounds: Sound[];
  duration: number;
  recording?: Recording;
}

export async function openMedia(file: string, signal?: AbortSignal): Promise<Media> {
  const wav = await openWav(file);
  if (wav) return { sounds: [wav], duration: wav.duration };
  const recording = await inspectRecording(file, signal);
  return { sounds: soundsOf(recording), duration: recording.duration, recording };
}

async function openWav(file: string): Promise<Sound | undefined> {
  const layout = await layoutOf(file);
  if (!layout) return undefined;
  const { format, dataBytes } = layout;
  if (dataBytes === 0) throw new InputError('The file holds no sound.');
  return {
    format,
    wavLayout: layout,
    duration: dataBytes / bytesPerFrame(format) / format.sampleRate,
    read: (options, heldBytes) => readSamples(file, layout, options, heldBytes),
  };
}

/**
 * Reads one chunk ahead, and uses buffers again where it may: collecting fresh ones would take a
 * fifth of a long file's time.
 */
async function* readSamples(
  file: string,
  { dataStart, dataBytes }: WavLayout,
  options: WorkOptions,
  heldBytes?: number,
): AsyncGenerator<Uint8Array> {
  const handle = await fs.open(file);
  const ring: Buffer[] = [];
  async function chunkAt(done: number): Promise<Uint8Array> {
    const isFull =
      heldBytes !== undefined && (ring.length - SPARE_BUFFERS) * READ_BYTES > heldBytes;
    const buffer = isFull ? ring.shift()! : Buffer.allocUnsafeSlow(READ_BYTES);
    if (heldBytes !== undefined) ring.push(buffer);
    const length = Math.min(READ_BYTES, dataBytes - done);
    const { bytesRead } = await handle.read(buffer, 0, length, dataStart + done);
    if (bytesRead < length) throw new InputError('The recording changed while it was being read.');
    return buffer.subarray(0, length);
  }
  try {
    let next = chunkAt(0);
    for (let done = 0; done < dataBytes;) {
      const chunk = await next;
      options.signal?.throwIfAborted();
      done += chunk.length;
      if (done < dataBytes) (next = chunkAt(done)).catch(() => {});
      yield chunk;
      reportProgress(options, done, dataBytes);
    }
  } finally {
    await handle.close();
  }
}

async function layoutOf(file: string): Promise<WavLayout | undefined> {
  const stats = await fs.stat(file);
  if (!stats.isFile()) return undefined;
  return withReader(file, readWavLayout);
}

/**
 * Options for before the input, and the filter, that put a track on the recording's clock. The
 * sound is cut or padded to start with the first frame, or with the earliest of several tracks. Of
 * a lone track, samples are counted.
 */
export function soundClock({ origin, searchOptions }: Recording): {
  inputOptions: string[];
  filter: string;
} {
  if (origin === undefined) return { inputOptions: [...searchOptions], filter: 'asetpts=N/SR/TB' };
  const follow = `aresample=async=1:min_hard_comp=${MAX_DRIFT_SECONDS}:first_pts=0`;
  return {
    // A filter that restarted in mid-stream would pad from time 0 again, and shift all that follows.
    inputOptions: [...searchOptions, '-copyts', '-reinit_filter:a', '0'],
    filter: `asetpts=PTS-(${origin.toFixed(6)})/TB,${follow}`,
  };
}

/** Every audio track of a recording, decoded by ffmpeg at its own rate and depth. */
function soundsOf(recording: Recording): Sound[] {
  return recording.sounds.map((sound) => {
    const { sampleRate, channels } = sound;
    const format = { sampleRate, channels, encoding: encodingOf(sound) };
    return {
      format,
      duration: sound.end,
      bassChannel: sound.stream.codec_name === 'aac' ? BASS_CHANNELS[channels] : undefined,
      read: (options) => decode(recording, sound, format, options),
    };
  });
}

export function rawArguments({ encoding, sampleRate, channels }: PcmFormat): string[] {
  return ['-f', encoding, '-ar', String(sampleRate), '-ac', String(channels)];
}

async function* decode(
  recording: Recording,
  sound: SoundStream,
  format: PcmFormat,
  options: WorkOptions,
): AsyncGenerator<Uint8Array> {
  const { inputOptions, filter } = soundClock(recording);
  const args = [
    ...[...inputOptions, ...inputArguments(recording.file), '-map', `0:${sound.stream.index}`],
    // Naming the number of channels would make ffmpeg remix them into its usual layout.
    ...['-af', filter, '-ar', String(format.sampleRate), '-f', format.encoding, 'pipe:1'],
  ];
  const bytesPerSecond = bytesPerFrame(format) * format.sampleRate;
  let bytes = 0;
  try {
    const { signal } = options;
    for await (const chunk of toolOutput('ffmpeg', args, { signal, failOn: CUT_SHORT })) {
      yield chunk;
      bytes += chunk.length;
      reportProgress(options, bytes / bytesPerSecond, sound.end);
    }
  } catch (error) {
    throw asInputError(error);
  }
  const seconds = bytes / bytesPerSecond;
  const container = recording.headers.format.format_name === 'flac' ? 'flac' : 'other';
  if (seconds < sound.end - MISSING_SECONDS[container]) {
    const found = `${seconds.toFixed(2)} s of ${sound.end.toFixed(2)} s`;
    throw new InputError(`The recording is cut short or damaged: only ${found} can be decoded.`);
  }
}

/** An encoding that holds the track's samples exactly. Lossy codecs have no depth of their own. */
function encodingOf({ stream }: SoundStream): SampleEncoding {
  const sampleType = stream.sample_fmt?.replace(/p$/, '');
  if (sampleType === 'u8') return 'u8';
  if (sampleType === 's32') return (stream.bits_per_raw_sample || 32) <= 24 ? 's24le' : 's32le';
  if (stream.codec_name.startsWith('pcm_f')) return sampleType === 'dbl' ? 'f64le' : 'f32le';
  return 's16le';
}
