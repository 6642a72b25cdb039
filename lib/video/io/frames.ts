import { createInterface } from 'node:readline';
import { InputError } from '@/lib/model/errors';
import { reportProgress, type WorkOptions } from '@/lib/model/work';
import { BlockReader } from '@/lib/system/block-reader';
import {
  inputArguments,
  keepFrameTimes,
  startTool,
  ToolError,
  type ToolOptions,
} from '@/lib/system/ffmpeg';
import { asInputError, DAMAGED_PICTURE } from '@/lib/system/media-damage';
import { isInterlaced } from '@/lib/system/probe';
import { ticksInFrameReport, type Picture } from '@/lib/system/recording';
import type { Frame } from '../mask-frames';
import { frameBytes, type FrameLayout } from '../paint';

/** A few frames with the same time are common. A run of them means that the clock was set back. */
const MAX_FRAMES_WITHOUT_TIME = 10;
/** An index goes by the order of decoding, so a seek may land a few frames late. */
const SEEK_EARLY_SECONDS = 0.25;
const ROUNDING_SECONDS = 0.01;

/** From which second on the frames are wanted, and whether to jump there or decode all before it. */
export interface PicturePart {
  from: number;
  seeks: boolean;
}

/** Decoding failed after a seek. That may be the fault of the seek, and not of the recording. */
export class SeekError extends Error {}

export function layoutOf({ width, height, stream }: Picture): FrameLayout {
  return {
    width: width + (width % 2),
    height: height + (height % 2),
    pictureWidth: width,
    pictureHeight: height,
    rowsPerBlock: isInterlaced(stream) ? 4 : 2,
  };
}

/**
 * Every frame of a part, upright, with its own time, after one or two from before it. Throws if any
 * of them is damaged, also at a caller that stops early.
 */
export async function* decodeFrames(
  file: string,
  picture: Picture,
  options: WorkOptions,
  part: PicturePart = { from: 0, seeks: false },
): AsyncGenerator<Frame> {
  const { signal } = options;
  const size = frameBytes(layoutOf(picture));
  const args = await decoderArguments(file, picture, part);
  const output = await BlockReader.open(size);
  // A tool is not started once its signal is aborted, and then nothing else would close this.
  if (signal?.aborted) output.close();
  const checks: ToolOptions = { signal, failOn: DAMAGED_PICTURE, logLevel: 'warning' };
  const decoder = startTool('ffmpeg', args, checks, output.writingEnd);
  const report = createInterface({ input: decoder.sideOutput })[Symbol.asyncIterator]();
  const origin = Math.round(picture.origin * picture.ticksPerSecond);
  function explained(error: unknown): unknown {
    const mayBeSeek = part.seeks && part.from > 0 && !signal?.aborted;
    return mayBeSeek ? new SeekError('A seek failed.', { cause: error }) : asInputError(error);
  }
  try {
    let ticks = -1;
    let withoutTime = 0;
    for (let count = 0; ; count++) {
      const pixels = await output.next();
      const stated = (await nextTicks(report)) - origin;
      if (pixels.length < size || Number.isNaN(stated)) {
        await decoder.finished;
        if (pixels.length === 0 && Number.isNaN(stated)) return;
        throw new Error('ffmpeg gave a different number of frames and frame times.');
      }
      if (count === 0 && stated > part.from * picture.ticksPerSecond)
        throw new Error('The frames start too late.');
      withoutTime = stated > ticks ? 0 : withoutTime + 1;
      if (withoutTime > MAX_FRAMES_WITHOUT_TIME) {
        throw new InputError('Its clock runs backwards, as in joined files. Re-encode it first.');
      }
      ticks = Math.max(stated, ticks + 1);
      yield { ticks, pixels, release: () => output.reuse(pixels) };
      reportProgress(options, ticks / picture.ticksPerSecond, picture.end);
    }
  } catch (error) {
    throw explained(error);
  } finally {
    await decoder.stop();
    output.close();
    // ffmpeg reports a damaged frame on stderr, which may be read after the frame itself.
    await decoder.finished.catch((error: unknown) => {
      if (error instanceof ToolError && DAMAGED_PICTURE.test(error.log)) throw explained(error);
    });
  }
}

/** Raw video has no times, so a corner of each frame goes to a second output that lists them. */
async function decoderArguments(
  file: string,
  picture: Picture,
  { from, seeks }: PicturePart,
): Promise<string[]> {
  const { width, height, pictureWidth, pictureHeight } = layoutOf(picture);
  const padded = width !== pictureWidth || height !== pictureHeight;
  const start = picture.origin + from;
  const seek = [
    '-noaccurate_seek',
    '-seek_timestamp',
    '1',
    '-ss',
    (start - SEEK_EARLY_SECONDS).toFixed(3),
  ];
  // The very first frame comes too, to show that the decoder started early enough.
  const skip = `select='eq(n,0)+gte(t,${start - ROUNDING_SECONDS})+gt(selected_n,1)'`;
  const filters = [
    ...(from > 0 ? [skip] : []),
    `scale=${pictureWidth}:${pictureHeight}:interl=-1:out_range=tv`,
    ...(padded ? ['format=yuv444p', `pad=${width}:${height}`] : []),
    'format=yuv420p',
    'split[frames][copy];[copy]crop=2:2[times]',
  ];
  const graph = `[0:${picture.stream.index}]${filters.join(',')}`;
  const timing = await keepFrameTimes(picture.ticksPerSecond);
  const raw = [...timing, '-c:v', 'rawvideo', '-flush_packets', '1'];
  return [
    ...(seeks && from > 0 ? seek : []),
    ...['-copyts', ...inputArguments(file), '-filter_complex', graph],
    // The times come first: ffmpeg may block on a frame that is not read until its time is known.
    ...['-map', '[times]', ...raw, '-f', 'framecrc', 'pipe:3'],
    ...['-map', '[frames]', ...raw, '-avioflags', 'direct', '-f', 'rawvideo', 'pipe:1'],
  ];
}

async function nextTicks(report: AsyncIterator<string>): Promise<number> {
  for (let line = await report.next(); !line.done; line = await report.next()) {
    const ticks = ticksInFrameReport(line.value);
    if (!Number.isNaN(ticks)) return ticks;
  }
  return NaN;
}
