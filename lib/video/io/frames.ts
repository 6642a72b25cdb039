import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { ByteWindow } from '@/lib/model/byte-window';
import { InputError } from '@/lib/model/errors';
import { reportProgress, type WorkOptions } from '@/lib/model/work';
import { feedFfmpeg, inputArguments, keepFrameTimes, startTool } from '@/lib/system/ffmpeg';
import { asInputError, DAMAGED_PICTURE } from '@/lib/system/media-damage';
import { isInterlaced } from '@/lib/system/probe';
import { ticksInFrameReport, type Picture } from '@/lib/system/recording';
import type { Frame } from '../mask-frames';
import { frameBytes, type FrameLayout } from '../paint';
import { h264Arguments, RELEASE_QUALITY } from './h264';
import { picturePart } from './mp4';

/** A few frames with the same time are common. A run of them means that the clock was set back. */
const MAX_FRAMES_WITHOUT_TIME = 10;
/** So that the decoder need not wait while a frame is written to the encoder. */
const FRAMES_AHEAD = 3;
/** H.264 stores a pixel's aspect ratio as two 16-bit numbers. */
const MAX_ASPECT_TERM = 65_535;

export function layoutOf({ width, height, stream }: Picture): FrameLayout {
  return {
    width: width + (width % 2),
    height: height + (height % 2),
    pictureWidth: width,
    pictureHeight: height,
    rowsPerBlock: isInterlaced(stream) ? 4 : 2,
  };
}

/** Every frame, upright, with its own time. Throws if any of them is damaged. */
export async function* decodeFrames(
  file: string,
  picture: Picture,
  options: WorkOptions,
): AsyncGenerator<Frame> {
  const size = frameBytes(layoutOf(picture));
  const decoder = startTool('ffmpeg', await decoderArguments(file, picture), {
    signal: options.signal,
    failOn: DAMAGED_PICTURE,
    logLevel: 'warning',
  });
  const output = new ByteWindow(decoder.stdout);
  const report = createInterface({ input: decoder.sideOutput })[Symbol.asyncIterator]();
  const origin = Math.round(picture.origin * picture.ticksPerSecond);
  try {
    let ticks = -1;
    let withoutTime = 0;
    for (let position = 0; ; position += size) {
      const pixels = await output.copy(position, position + size);
      output.forget(position + size);
      const stated = (await nextTicks(report)) - origin;
      if (pixels.length < size || Number.isNaN(stated)) {
        await decoder.finished;
        if (pixels.length === 0 && Number.isNaN(stated)) return;
        throw new Error('ffmpeg gave a different number of frames and frame times.');
      }
      withoutTime = stated > ticks ? 0 : withoutTime + 1;
      if (withoutTime > MAX_FRAMES_WITHOUT_TIME) {
        throw new InputError('Its clock runs backwards, as in joined files. Re-encode it first.');
      }
      ticks = Math.max(stated, ticks + 1);
      yield { ticks, pixels };
      reportProgress(options, ticks / picture.ticksPerSecond, picture.end);
    }
  } catch (error) {
    throw asInputError(error);
  } finally {
    await decoder.stop();
  }
}

/** Raw video has no times, so a corner of each frame goes to a second output that lists them. */
async function decoderArguments(file: string, picture: Picture): Promise<string[]> {
  const { width, height, pictureWidth, pictureHeight } = layoutOf(picture);
  const padded = width !== pictureWidth || height !== pictureHeight;
  const filters = [
    `scale=${pictureWidth}:${pictureHeight}:interl=-1:out_range=tv`,
    ...(padded ? ['format=yuv444p', `pad=${width}:${height}`] : []),
    'format=yuv420p',
    'split[frames][copy];[copy]crop=2:2[times]',
  ];
  const graph = `[0:${picture.stream.index}]${filters.join(',')}`;
  const timing = await keepFrameTimes(picture.ticksPerSecond);
  const raw = [...timing, '-c:v', 'rawvideo', '-flush_packets', '1'];
  return [
    ...['-copyts', ...inputArguments(file), '-filter_complex', graph],
    // The times come first: ffmpeg may block on a frame that is not read until its time is known.
    ...['-map', '[times]', ...raw, '-f', 'framecrc', 'pipe:3'],
    ...['-map', '[frames]', ...raw, '-f', 'rawvideo', 'pipe:1'],
  ];
}

async function nextTicks(report: AsyncIterator<string>): Promise<number> {
  for (let line = await report.next(); !line.done; line = await report.next()) {
    const ticks = ticksInFrameReport(line.value);
    if (!Number.isNaN(ticks)) return ticks;
  }
  return NaN;
}

/** Encodes frames, each at its own time, as the picture part of an MP4. */
export async function encodeFrames(
  frames: AsyncIterable<Frame>,
  picture: Picture,
  output: string,
  signal?: AbortSignal,
): Promise<void> {
  const layout = layoutOf(picture);
  const filters = [`setsar=${picture.pixelAspect}:max=${MAX_ASPECT_TERM}`];
  // The fields stay woven. Deinterlacing mixes frames, and would carry a name out of its mask.
  const interlaced = isInterlaced(picture.stream) && layout.height % 4 === 0;
  if (interlaced)
    filters.push(`setfield=${picture.stream.field_order?.[0] === 'b' ? 'bff' : 'tff'}`);
  const args = [
    ...['-f', 'ivf', '-i', 'pipe:0', '-vf', filters.join(',')],
    ...(await keepFrameTimes(picture.ticksPerSecond)),
    ...h264Arguments(picture, RELEASE_QUALITY),
    ...(interlaced ? ['-flags:v', '+ildct+ilme'] : []),
    ...picturePart(output),
  ];
  const ready = Readable.from(frames, { highWaterMark: FRAMES_AHEAD });
  await feedFfmpeg(args, asIvf(ready, layout, picture.ticksPerSecond), { signal });
}

/** IVF is the simplest container that ffmpeg reads in which each raw frame has a time. */
async function* asIvf(frames: AsyncIterable<Frame>, layout: FrameLayout, ticksPerSecond: number) {
  const header = Buffer.alloc(32);
  header.write('DKIF', 0);
  header.writeUInt16LE(header.length, 6);
  header.write('I420', 8);
  header.writeUInt16LE(layout.width, 12);
  header.writeUInt16LE(layout.height, 14);
  header.writeUInt32LE(ticksPerSecond, 16);
  header.writeUInt32LE(1, 20);
  yield header;
  for await (const { ticks, pixels } of frames) {
    const frameHeader = Buffer.alloc(12);
    frameHeader.writeUInt32LE(pixels.length, 0);
    frameHeader.writeBigUInt64LE(BigInt(ticks), 4);
    yield frameHeader;
    yield pixels;
  }
}
