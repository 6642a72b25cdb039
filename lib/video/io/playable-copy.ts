import { soundClock } from '@/lib/audio/io/sound';
import { reportProgress, type WorkOptions } from '@/lib/model/work';
import { withDraft } from '@/lib/system/draft';
import {
  inputArguments,
  keepFrameTimes,
  ToolError,
  toolLines,
  type ToolOptions,
} from '@/lib/system/ffmpeg';
import { asInputError, CUT_SHORT, DAMAGED_PICTURE } from '@/lib/system/media-damage';
import { isInterlaced } from '@/lib/system/probe';
import { inspectRecording, type Picture, type Recording } from '@/lib/system/recording';
import { h264Arguments } from './h264';
import { joinParts, picturePart, soundPart } from './mp4';

const QUALITY = 23;
const MAX_SIDE_PIXELS = 1920;
const SAMPLE_RATE = 48_000;
const CANNOT_WRITE = /no space left|permission denied|quota exceeded|read-only file system/i;

/** Writes an MP4 that every browser plays, on the recording's clock, with all its tracks mixed. */
export async function makePlayableCopy(
  input: string,
  output: string,
  options: WorkOptions = {},
): Promise<void> {
  const { signal } = options;
  const recording = await inspectRecording(input, signal);
  const { picture } = recording;
  // What a release would refuse is refused here, before anybody has spent hours on it.
  const checks: ToolOptions = picture
    ? { signal, failOn: DAMAGED_PICTURE, logLevel: 'warning' }
    : { signal, failOn: CUT_SHORT };

  await withDraft(output, async (draft) => {
    const args = ['-progress', 'pipe:1', ...soundClock(recording).inputOptions];
    args.push(...inputArguments(input));
    const parts: string[] = [];
    if (picture) {
      parts.push(`${draft}.picture`);
      args.push(...(await pictureArguments(picture)), ...picturePart(`${draft}.picture`));
    }
    if (recording.sounds.length > 0) {
      parts.push(`${draft}.sound`);
      args.push(...soundArguments(recording), ...soundPart(`${draft}.sound`));
    }
    try {
      for await (const line of toolLines('ffmpeg', args, checks)) {
        // In spite of its name, this counts microseconds.
        const done = /^out_time_ms=(\d+)/.exec(line)?.[1];
        if (done) reportProgress(options, Number(done) / 1e6, recording.duration);
      }
    } catch (error) {
      throw error instanceof ToolError && CANNOT_WRITE.test(error.log)
        ? error
        : asInputError(error);
    }
    await joinParts(parts, draft, signal);
  });
  options.onProgress?.(1);
}

/** Scales, and never pads, so that a fraction of the copy is the same fraction of the original. */
async function pictureArguments(picture: Picture): Promise<string[]> {
  const shownWidth = picture.width * picture.pixelAspect;
  const scale = Math.min(1, MAX_SIDE_PIXELS / Math.max(shownWidth, picture.height));
  const even = (pixels: number) => Math.max(2, 2 * Math.round((pixels * scale) / 2));
  const filters = [
    `settb=1/${picture.ticksPerSecond}`,
    `setpts=PTS-(${Math.round(picture.origin * picture.ticksPerSecond)})`,
    ...(isInterlaced(picture.stream) ? ['yadif'] : []),
    `scale=${even(shownWidth)}:${even(picture.height)}:out_range=tv`,
    'setsar=1',
  ];
  return [
    ...['-map', `0:${picture.stream.index}`, '-vf', filters.join(',')],
    ...(await keepFrameTimes(picture.ticksPerSecond)),
    ...h264Arguments(picture, QUALITY),
  ];
}

function soundArguments(recording: Recording): string[] {
  const { sounds } = recording;
  const { filter } = soundClock(recording);
  const tracks = sounds.map(({ stream, channels }, index) => {
    // ffmpeg's own downmix drops the fourth of six channels, which may be somebody's microphone.
    const everyChannel = Array.from({ length: channels }, (_, channel) => `c${channel}`).join('+');
    const mix = channels > 2 ? `,pan=mono|c0<${everyChannel}` : '';
    return `[0:${stream.index}]${filter}${mix}[track${index}]`;
  });
  const inputs = sounds.map((_, index) => `[track${index}]`).join('');
  const joined = sounds.length > 1 ? `amix=inputs=${sounds.length}` : 'anull';
  const graph = [...tracks, `${inputs}${joined}[sound]`].join(';');
  return ['-filter_complex', graph, '-map', '[sound]', '-ar', String(SAMPLE_RATE)];
}
