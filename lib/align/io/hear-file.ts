import { soundClock } from '@/lib/audio/io/sound';
import { readChannel } from '@/lib/audio/pcm';
import { ByteWindow } from '@/lib/model/byte-window';
import { InputError } from '@/lib/model/errors';
import { reportProgress, type WorkOptions } from '@/lib/model/work';
import { inputArguments, toolOutput } from '@/lib/system/ffmpeg';
import { asInputError } from '@/lib/system/media-damage';
import { inspectRecording, type Recording, type SoundStream } from '@/lib/system/recording';
import { CepstrumStream, SAMPLE_RATE } from '../cepstra';
import { hear, type SoundFeatures } from '../features';

const PIECE_SECONDS = 4;
const SAMPLE_BYTES = 2;
/** The cepstra of a day take 450 MB. */
const MAX_HOURS = 24;

function decoded(recording: Recording, { stream }: SoundStream, signal?: AbortSignal): ByteWindow {
  const { inputOptions, filter } = soundClock(recording);
  const args = [
    ...[...inputOptions, ...inputArguments(recording.file), '-map', `0:${stream.index}`],
    ...['-af', filter, '-ar', String(SAMPLE_RATE), '-f', 's16le', 'pipe:1'],
  ];
  return new ByteWindow(toolOutput('ffmpeg', args, { signal }));
}

/** Adds a channel to a mix. One that is wired the other way round is turned, or it would cancel the mix. */
function mixIn(mix: Float32Array, channel: Float32Array): void {
  let [product, power] = [0, 0];
  for (let at = 0; at < channel.length; at++) {
    product += mix[at]! * channel[at]!;
    power += channel[at]! * channel[at]!;
  }
  const sign = product < -power / 2 ? -1 : 1;
  for (let at = 0; at < channel.length; at++) mix[at]! += sign * channel[at]!;
}

/** All channels of all audio tracks as one, on the recording's clock. */
export async function hearFile(file: string, options: WorkOptions = {}): Promise<SoundFeatures> {
  const recording = await inspectRecording(file, options.signal);
  if (recording.sounds.length === 0) throw new InputError('The recording has no sound.');
  if (recording.duration > MAX_HOURS * 3600)
    throw new InputError(`Sotto aligns recordings of up to ${MAX_HOURS} hours. Split this one.`);
  const tracks = recording.sounds.map((sound) => ({
    channels: sound.channels,
    bytes: decoded(recording, sound, options.signal),
  }));
  const cepstra = new CepstrumStream();
  const piece = PIECE_SECONDS * SAMPLE_RATE;
  try {
    for (let first = 0, length = piece; length === piece; first += piece) {
      const mix = new Float32Array(piece);
      length = 0;
      for (const { channels, bytes } of tracks) {
        const size = channels * SAMPLE_BYTES;
        await bytes.skipTo(first * size);
        const frames = await bytes.copy(first * size, (first + piece) * size);
        length = Math.max(length, Math.floor(frames.length / size));
        const format = { sampleRate: SAMPLE_RATE, channels, encoding: 's16le' } as const;
        for (let channel = 0; channel < channels; channel++)
          mixIn(mix, readChannel(frames, format, channel));
      }
      cepstra.add(mix.subarray(0, length));
      reportProgress(options, first / SAMPLE_RATE, recording.duration);
    }
  } catch (error) {
    throw asInputError(error);
  } finally {
    await Promise.all(tracks.map(({ bytes }) => bytes.close()));
  }
  return hear(cepstra.finish());
}
