import { keepFrameTimes, startTool } from '@/lib/system/ffmpeg';
import { isInterlaced } from '@/lib/system/probe';
import type { Picture } from '@/lib/system/recording';
import type { ChunkTime } from '../chunks';
import type { ShownFrame } from '../mask-frames';
import { layoutOf } from './frames';
import { h264Arguments, RELEASE_QUALITY } from './h264';
import { IVF_INPUT, ivfFrame, ivfHeader } from './ivf';

export interface ChunkFrame extends ShownFrame {
  startsChunk: boolean;
}

/** Its bytes are IVF frames of H.264, each with its own time, so chunks are joined end to end. */
export interface EncodedChunk extends ChunkTime {
  bytes: Buffer;
}

/** H.264 stores a pixel's aspect ratio as two 16-bit numbers. */
const MAX_ASPECT_TERM = 65_535;
/**
 * ffmpeg forces key frames by time alone. So the encoder gets a clock of its own, on which each
 * chunk starts at a round number and its frames follow a tick apart.
 */
const CLOCK = { ticksPerSecond: 1000, secondsPerChunk: 100 };
/** Rate control ignores that clock, every run has the same headers, and each frame is delimited. */
const FOR_CHUNKS = ['force-cfr=1', 'stitchable=1', 'aud=1'];
const DELIMITER = Buffer.from([0, 0, 0, 1, 9]);
const KEY_FRAME_SLICE = Buffer.from([0, 0, 1, 0x65]);

export async function encoderArguments(picture: Picture): Promise<string[]> {
  const filters = [`setsar=${picture.pixelAspect}:max=${MAX_ASPECT_TERM}`];
  // The fields stay woven. Deinterlacing mixes frames, and would carry a name out of its mask.
  const interlaced = isInterlaced(picture.stream) && layoutOf(picture).height % 4 === 0;
  if (interlaced)
    filters.push(`setfield=${picture.stream.field_order?.[0] === 'b' ? 'bff' : 'tff'}`);
  return [
    ...[...IVF_INPUT, '-vf', filters.join(',')],
    ...(await keepFrameTimes(CLOCK.ticksPerSecond)),
    ...h264Arguments(picture, RELEASE_QUALITY, FOR_CHUNKS),
    ...(interlaced ? ['-flags:v', '+ildct+ilme'] : []),
    ...['-forced-idr', '1', '-force_key_frames', `expr:gte(t+1,n_forced*${CLOCK.secondsPerChunk})`],
    ...['-f', 'h264', 'pipe:1'],
  ];
}

/** Cuts a stream of H.264 into its frames. */
async function* codedFrames(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const piece of stream) {
    let from = Math.max(1, rest.length - DELIMITER.length);
    rest = Buffer.concat([rest, piece]);
    for (let end; (end = rest.indexOf(DELIMITER, from)) > 0; from = 1) {
      yield rest.subarray(0, end);
      rest = rest.subarray(end);
    }
  }
  if (rest.length > 0) yield rest;
}

/** Encodes any number of chunks in one run of ffmpeg, and hands each to `keep`. */
export async function encodeChunks(
  frames: AsyncIterable<ChunkFrame>,
  picture: Picture,
  keep: (chunk: EncodedChunk) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  const encoder = startTool('ffmpeg', await encoderArguments(picture), { signal });
  /** Without B-frames, frames leave the encoder in the order in which they entered. */
  const inEncoder: Omit<ChunkFrame, 'pixels'>[] = [];
  let inputFailure: { error: unknown } | undefined;

  /** Says whether the encoder took the bytes. If it did not, `collect` says why. */
  const write = (bytes: Uint8Array): Promise<boolean> =>
    new Promise((resolve) => encoder.stdin.write(bytes, (error) => resolve(!error)));

  async function feed(): Promise<void> {
    encoder.stdin.on('error', () => {});
    await write(ivfHeader('I420', layoutOf(picture), CLOCK.ticksPerSecond));
    let [chunks, tick] = [0, 0];
    try {
      for await (const { pixels, release, ...frame } of frames) {
        tick = frame.startsChunk
          ? chunks++ * CLOCK.secondsPerChunk * CLOCK.ticksPerSecond
          : tick + 1;
        inEncoder.push(frame);
        for (const bytes of ivfFrame(tick, pixels)) if (!(await write(bytes))) return;
        release?.();
      }
    } catch (error) {
      inputFailure = { error };
    }
    encoder.stdin.end();
  }

  async function collect(): Promise<void> {
    let chunk: (ChunkTime & { parts: Uint8Array[] }) | undefined;
    const flush = async (): Promise<void> =>
      chunk && keep({ from: chunk.from, until: chunk.until, bytes: Buffer.concat(chunk.parts) });
    for await (const coded of codedFrames(encoder.stdout)) {
      const { ticks, until, startsChunk } = inEncoder.shift()!;
      if (startsChunk) {
        if (!coded.includes(KEY_FRAME_SLICE))
          throw new Error('A chunk starts without a key frame.');
        await flush();
        chunk = { from: ticks, until, parts: [] };
      }
      chunk!.until = until;
      chunk!.parts.push(...ivfFrame(ticks, coded));
    }
    await encoder.finished;
    if (inEncoder.length > 0) throw new Error('ffmpeg did not encode every frame.');
    await flush();
  }

  const feeding = feed();
  try {
    await collect();
  } catch (error) {
    if (!inputFailure) throw error;
  } finally {
    await encoder.stop();
    await feeding;
  }
  if (inputFailure) throw inputFailure.error;
}
