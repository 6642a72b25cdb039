import { InputError } from '@/lib/model/errors';
import { inputArguments, keepFrameTimes, runTool } from './ffmpeg';
import { measureEnds, readHeaders, type ProbedStream, type ProbeReport } from './ffprobe';
import { asInputError, cutShortError, isFileCutShort } from './media-damage';

/** Containers whose headers give each stream's true length. The others are measured. */
const STATES_ITS_LENGTH = ['mov', 'flac', 'wav', 'w64', 'aiff'];
/** Containers that describe a track only where it begins, which may be well after the picture. */
const LISTS_NO_TRACKS = ['mpeg', 'mpegts'];
/** ffmpeg looks at the first five seconds by itself. It holds all that it looks at in memory. */
const LONG_SEARCH = ['-analyzeduration', '60M', '-probesize', '200M'];
const MIN_TICKS_PER_SECOND = 10_000;
const MAX_TICKS_PER_SECOND = 1_000_000;
const USUAL_TICKS_PER_SECOND = 90_000;
const USUAL_FRAME_RATE = 25;

export interface SoundStream {
  stream: ProbedStream;
  sampleRate: number;
  channels: number;
  /** Seconds on the recording's clock. */
  end: number;
}

export interface Picture {
  stream: ProbedStream;
  /** Pixels as decoded, after rotation. */
  width: number;
  height: number;
  /** A pixel's width over its height. */
  pixelAspect: number;
  frameRate: number;
  /** A unit in which every frame's time is a whole number. */
  ticksPerSecond: number;
  /** The timestamp of the first frame in the file, in seconds: time 0 of the recording's clock. */
  origin: number;
  /** Seconds on the recording's clock. */
  end: number;
}

/** All that decoding and rendering need to know of a file. */
export interface Recording {
  file: string;
  headers: ProbeReport;
  picture?: Picture;
  /** How many video streams there are besides `picture`. */
  otherPictures: number;
  sounds: SoundStream[];
  /** The input options with which ffmpeg finds all of `sounds`. */
  searchOptions: readonly string[];
  /** The timestamp that is time 0 of its clock, unless that is simply the first sample. */
  origin?: number;
  duration: number;
}

export async function inspectRecording(file: string, signal?: AbortSignal): Promise<Recording> {
  try {
    return await inspect(file, signal);
  } catch (error) {
    throw asInputError(error);
  }
}

async function inspect(file: string, signal?: AbortSignal): Promise<Recording> {
  let headers = await readHeaders(file, signal);
  const container = headers.format.format_name;
  const searchOptions = LISTS_NO_TRACKS.includes(container) ? LONG_SEARCH : [];
  if (searchOptions.length > 0) headers = await readHeaders(file, signal, searchOptions);
  if ((container === 'mov' || container === 'avi') && (await isFileCutShort(file, container))) {
    throw cutShortError();
  }
  const videos = headers.streams.filter(isMovingPicture);
  const audios = headers.streams.filter((stream) => stream.codec_type === 'audio');
  const streams = [...videos.slice(0, 1), ...audios];
  const ends =
    STATES_ITS_LENGTH.includes(container) && streams.every((stream) => stream.duration)
      ? new Map(streams.map((s) => [s.index, (s.start_time ?? 0) + s.duration!]))
      : await measureEnds(file, signal);

  const picture = videos[0] && (await inspectPicture(file, videos[0], ends, signal));
  // A broadcast stream may announce a track and never send it.
  const sent = audios.filter((stream) => ends.has(stream.index));
  const origin =
    picture?.origin ??
    (sent.length > 1 ? Math.min(...sent.map((stream) => stream.start_time ?? 0)) : undefined);
  const sounds = sent.map((stream) => {
    const { sample_rate: sampleRate, channels } = stream;
    if (!sampleRate || !channels) throw new InputError('Its sound cannot be decoded.');
    const end = ends.get(stream.index)! - (origin ?? stream.start_time ?? 0);
    return { stream, sampleRate, channels, end };
  });
  const duration = Math.max(picture?.end ?? 0, ...sounds.map((sound) => sound.end));
  if (duration <= 0) throw new InputError('The file holds no sound and no picture.');
  const otherPictures = Math.max(0, videos.length - 1);
  return { file, headers, picture, otherPictures, sounds, searchOptions, origin, duration };
}

function isMovingPicture({ codec_type, disposition }: ProbedStream): boolean {
  return codec_type === 'video' && !disposition.attached_pic && !disposition.timed_thumbnails;
}

/**
 * Decodes the first frame. Headers give the size before rotation, and the time of the first
 * packet, which is not that of the first frame if the file starts between two key frames.
 */
async function inspectPicture(
  file: string,
  stream: ProbedStream,
  ends: Map<number, number>,
  signal?: AbortSignal,
): Promise<Picture> {
  const ticksPerSecond = ticksPerSecondOf(stream);
  const args = [
    ...['-copyts', ...inputArguments(file), '-map', `0:${stream.index}`, '-frames:v', '1'],
    ...(await keepFrameTimes(ticksPerSecond)),
    ...['-c:v', 'rawvideo', '-f', 'framecrc', 'pipe:1'],
  ];
  const report = await runTool('ffmpeg', args, { signal });
  const size = /^#dimensions 0: (\d+)x(\d+)/m.exec(report);
  const aspect = /^#sar 0: ([1-9]\d*)\/([1-9]\d*)/m.exec(report);
  const ticks = report.split('\n').map(ticksInFrameReport).find(Number.isFinite);
  if (!size || ticks === undefined) throw new InputError('No frame of its picture can be decoded.');

  const origin = ticks / ticksPerSecond;
  const frameRate = stream.avg_frame_rate || stream.r_frame_rate || USUAL_FRAME_RATE;
  return {
    stream,
    width: Number(size[1]),
    height: Number(size[2]),
    pixelAspect: aspect ? Number(aspect[1]) / Number(aspect[2]) : 1,
    frameRate,
    ticksPerSecond,
    origin,
    end: Math.max((ends.get(stream.index) ?? origin) - origin, 1 / frameRate),
  };
}

/** The frame's time in a line of ffmpeg's `framecrc` output, or NaN for any other line. */
export function ticksInFrameReport(line: string): number {
  return Number(/^0,\s*-?\d+,\s*(-?\d+),/.exec(line)?.[1]);
}

function ticksPerSecondOf(stream: ProbedStream): number {
  const own = Number(stream.time_base.split('/')[1]);
  if (!(own > 0 && own <= MAX_TICKS_PER_SECOND)) return USUAL_TICKS_PER_SECOND;
  return own * Math.ceil(MIN_TICKS_PER_SECOND / own);
}
