import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { afterAll, beforeAll, vi } from 'vitest';
import { packagedToolPath, toolPath } from '@/lib/system/ffmpeg';
import { scratchFolder } from './cli';

// Taken now, so that files are made and judged by the same programs whichever ones a test tries.
const FFMPEG = toolPath('ffmpeg');
const FFPROBE = toolPath('ffprobe');

export const FFMPEGS = ['preferred', 'fallback'] as const;

/** Makes the code under test use one of `FFMPEGS` for the tests of the current group. */
export function useFfmpeg(which: (typeof FFMPEGS)[number]) {
  if (which === 'preferred') return;
  beforeAll(() => {
    vi.stubEnv('SOTTO_FFMPEG', packagedToolPath('ffmpeg'));
    vi.stubEnv('SOTTO_FFPROBE', packagedToolPath('ffprobe'));
  });
  afterAll(() => {
    vi.unstubAllEnvs();
  });
}

function run(program: string, args: string[]) {
  // As in `startTool`, for MPEG-TS.
  const env = { ...process.env, GCONV_PATH: '' };
  const result = spawnSync(program, ['-v', 'error', ...args], { env, maxBuffer: 2 ** 30 });
  if (result.status !== 0) throw new Error(`${program} ${args.join(' ')}: ${result.stderr}`);
  return result.stdout;
}

const HELP = run(FFMPEG, ['-h', 'long']).toString();
/** The option that keeps frames at their times. ffmpeg 5.1 renamed it. */
export const KEEP_TIMES = `${HELP.includes('-fps_mode') ? '-fps_mode' : '-vsync'} passthrough`;

function argumentsOf(parts: string[]) {
  return parts.flatMap((part) => (path.isAbsolute(part) ? part : part.trim().split(/\s+/)));
}

function decode(file: string, options: string) {
  return run(FFMPEG, argumentsOf(['-i', file, options]));
}

/** Runs ffmpeg. Each part is an absolute path, or options that are split at spaces. */
export function ffmpeg(...parts: string[]) {
  return run(FFMPEG, ['-y', ...argumentsOf(parts)]);
}

/** Makes a file in a scratch folder from ffmpeg options, which are split at spaces. */
export function makeMedia(name: string, options: string) {
  const file = path.join(scratchFolder(), name);
  ffmpeg(options, file);
  return file;
}

/** A copy of a video that is marked to be shown turned by a quarter, anticlockwise. */
export function turnedCopy(file: string) {
  const turned = path.join(scratchFolder(), 'turned.mp4');
  if (HELP.includes('-display_rotation'))
    ffmpeg('-display_rotation 90 -i', file, '-c copy', turned);
  else ffmpeg('-i', file, '-c copy -metadata:s:v rotate=90', turned);
  return turned;
}

export function ffprobe(file: string, ...options: string[]) {
  const args = ['-show_format', '-show_streams', '-show_chapters', ...options, '-of', 'json', file];
  return JSON.parse(run(FFPROBE, args).toString());
}

/** One channel of one audio track. */
export function samplesOf(file: string, { track = 0, channel = 0 } = {}) {
  const raw = decode(file, `-map 0:a:${track} -af pan=mono|c0=c${channel} -f f32le -`);
  return new Float32Array(new Uint8Array(raw).buffer);
}

/** Every frame as displayed, with its time in the file and its brightness, 0 to 255. */
export function framesOf(file: string, width: number, height: number) {
  const raw = decode(file, `-map 0:v:0 ${KEEP_TIMES} -pix_fmt gray -f rawvideo -`);
  const entries = ['-select_streams', 'v:0', '-show_entries', 'frame=best_effort_timestamp_time'];
  const frames: { best_effort_timestamp_time?: string }[] = ffprobe(file, ...entries).frames;
  const size = width * height;
  if (raw.length !== frames.length * size) throw new Error(`${file} is not ${width}×${height}.`);
  const times = frames.map((frame) => Number(frame.best_effort_timestamp_time));
  return times.map((time, i) => ({
    // MPEG gives its last frame no time.
    time: Number.isNaN(time) ? 2 * times[i - 1] - times[i - 2] : time,
    pixels: raw.subarray(i * size, (i + 1) * size),
  }));
}

/** ffmpeg inputs for tests. */
export const SOURCES = {
  white: (options = 's=96x64:r=25') => `-f lavfi -i color=white:d=2:${options}`,
  tone: (hertz = 200, seconds = 2) => `-f lavfi -i sine=${hertz}:r=48000:d=${seconds}`,
  /** Silent but for the tenth of a second after 1 s. */
  beep: '-f lavfi -i aevalsrc=0.5*sin(2*PI*3000*t)*between(t\\,1\\,1.1):s=48000:d=2',
};

/** The time at which a sound first gets loud. */
export function onsetOf(samples: Float32Array, sampleRate = 48_000) {
  return samples.findIndex((sample) => Math.abs(sample) > 0.15) / sampleRate;
}
