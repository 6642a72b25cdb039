// Decodes a stretch of a recording in the browser, fetching only the bytes that hold it.
import { AudioSampleSink, FLAC, Input, MP4, UrlSource, WAVE } from 'mediabunny';
import type { Range } from '@/lib/model/range';

/** The server makes an MP4 copy of anything else. */
const FORMATS = [WAVE, MP4, FLAC];
const CACHE_BYTES = 16 * 2 ** 20;
/** A lossy decoder gives its first frames wrongly. */
const RUN_UP_SECONDS = 0.2;

export interface DecodedSound {
  sampleRate: number;
  channels: Float32Array<ArrayBuffer>[];
}

let opened: { url: string; input: Input } | undefined;

function inputFor(url: string): Input {
  if (opened?.url !== url) {
    opened?.input.dispose();
    const source = new UrlSource(url, { maxCacheSize: CACHE_BYTES, getRetryDelay: () => null });
    opened = { url, input: new Input({ source, formats: FORMATS }) };
  }
  return opened.input;
}

async function decodeFrom(input: Input, { start, end }: Range): Promise<DecodedSound> {
  const track = await input.getPrimaryAudioTrack();
  if (!track || !(await track.canDecode()))
    throw new Error(
      'This browser decodes such a recording only at an https address, or not at all.',
    );
  let decoded: DecodedSound | undefined;
  for await (const sample of new AudioSampleSink(track).samples(start - RUN_UP_SECONDS, end)) {
    const { sampleRate, numberOfChannels, numberOfFrames, timestamp } = sample;
    const length = Math.ceil((end - start) * sampleRate);
    decoded ??= {
      sampleRate,
      channels: Array.from({ length: numberOfChannels }, () => new Float32Array(length)),
    };
    const at = Math.round(timestamp * sampleRate) - Math.round(start * sampleRate);
    const frameOffset = Math.max(0, -at);
    const frameCount = Math.min(numberOfFrames, length - at) - frameOffset;
    if (frameCount > 0) {
      decoded.channels.forEach((channel, planeIndex) =>
        sample.copyTo(channel.subarray(at + frameOffset), {
          planeIndex,
          format: 'f32-planar',
          frameOffset,
          frameCount,
        }),
      );
    }
    sample.close();
  }
  if (!decoded) throw new Error('The recording has no sound at this time.');
  return decoded;
}

/** Decodes a range of the recording at `url`. Any part of it outside the recording is silence. */
export async function decodeRange(url: string, range: Range): Promise<DecodedSound> {
  try {
    return await decodeFrom(inputFor(url), range);
  } catch (error) {
    // Mediabunny's input remembers a failed read, so open a new one next time: the network may be
    // back.
    opened = undefined;
    throw error;
  }
}
