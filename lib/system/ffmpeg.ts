import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { Readable, type Writable } from 'node:stream';
import { text as readAsText } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Chunks } from '@/lib/model/byte-window';

export type Tool = 'ffmpeg' | 'ffprobe';

/** Containers that hold their own data. Playlists and scripts, which name other files, are out. */
const DEMUXERS = [
  ...['mov', 'matroska', 'avi', 'mpeg', 'mpegts', 'asf', 'flv', 'mxf', 'dv', 'ogg'],
  ...['wav', 'w64', 'aiff', 'caf', 'au', 'nistsphere', 'flac', 'wv', 'mp3', 'aac', 'ac3', 'amr'],
];
const KEPT_LOG_CHARACTERS = 16_000;
/** glibc would hand each raw frame's memory back to the kernel, and fetch it anew for the next. */
const KEEP_FREED_MEMORY = {
  MALLOC_MMAP_THRESHOLD_: String(2 ** 25),
  MALLOC_TRIM_THRESHOLD_: String(2 ** 28),
};

/** Output options that leave out tags, chapters, dates and the name of the encoder. */
export const NO_METADATA: readonly string[] = [
  ...['-map_metadata', '-1', '-map_chapters', '-1'],
  ...['-fflags', '+bitexact', '-flags:a', '+bitexact'],
];

/** A path as an argument that cannot be taken for an option or an address. */
export function fileArgument(file: string): string {
  return `file:${path.resolve(file)}`;
}

/** The arguments that open a user's file. Whatever it holds, nothing else gets opened. */
export function inputArguments(file: string): string[] {
  const limits = ['-protocol_whitelist', 'file', '-format_whitelist', DEMUXERS.join(',')];
  return [...limits, '-i', fileArgument(file)];
}

/** The arguments that read what Sotto feeds in. Its format has to be named before them. */
export const PIPE_INPUT: readonly string[] = ['-protocol_whitelist', 'pipe', '-i', 'pipe:0'];

/**
 * Throws if an input lacks its whitelist. Such a call would work, so nobody would notice that it
 * can open other files and addresses.
 */
function checkInputsAreLimited(args: readonly string[]): void {
  const count = (option: string) => args.filter((each) => each === option).length;
  if (count('-i') > count('-protocol_whitelist'))
    throw new Error('An input has to be given by inputArguments or PIPE_INPUT.');
}

const found = new Map<Tool, string>();

/** The program that `SOTTO_FFMPEG` or `SOTTO_FFPROBE` names, else the system's, else npm's. */
export function toolPath(tool: Tool): string {
  const chosen = process.env[`SOTTO_${tool.toUpperCase()}`] || found.get(tool);
  if (chosen) return chosen;
  const onPath = spawnSync(tool, ['-version'], { stdio: 'ignore' }).status === 0;
  const program = onPath ? tool : runnable(packagedToolPath(tool));
  found.set(tool, program);
  return program;
}

/** Whether `toolPath` has had to fall back on npm's build. */
export function isPackagedTool(tool: Tool): boolean {
  const program = toolPath(tool);
  return program !== tool && program === found.get(tool);
}

export function packagedToolPath(tool: Tool): string {
  try {
    return (createRequire(import.meta.url)(`@${tool}-installer/${tool}`) as { path: string }).path;
  } catch (cause) {
    const advice = `Install it, or set SOTTO_${tool.toUpperCase()} to its path.`;
    throw new Error(`${tool} was not found. ${advice}`, { cause });
  }
}

/** npm's ffprobe may be run only by whoever installed it. Other users get a copy of their own. */
function runnable(program: string): string {
  try {
    fs.accessSync(program, fs.constants.X_OK);
    return program;
  } catch {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sotto-tool-'));
    process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
    const copy = path.join(folder, path.basename(program));
    fs.copyFileSync(program, copy);
    fs.chmodSync(copy, 0o700);
    return copy;
  }
}

/** The tool ran and failed, or reported something that the caller does not put up with. */
export class ToolError extends Error {
  override readonly name = 'ToolError';

  constructor(
    tool: Tool,
    readonly log: string,
  ) {
    super(`${tool} failed: ${log.trim().split('\n').slice(-3).join(' ')}`);
  }
}

export interface ToolOptions {
  signal?: AbortSignal;
  /** Messages that count as failure. ffmpeg reports most damage and still exits with 0. */
  failOn?: RegExp;
  logLevel?: 'error' | 'warning';
}

export interface RunningTool {
  stdin: Writable;
  stdout: Readable;
  /** What the tool writes to `pipe:3`. */
  sideOutput: Readable;
  /** Settles once the process is gone and its output has been read. */
  finished: Promise<void>;
  /** Ends the process if it still runs, and waits until it is gone. */
  stop(): Promise<void>;
}

/** With a socket as `output`, the tool writes there, and `stdout` stays empty. */
export function startTool(
  tool: Tool,
  args: readonly string[],
  options: ToolOptions,
  output?: Socket,
): RunningTool {
  const { signal, failOn, logLevel = 'error' } = options;
  signal?.throwIfAborted();
  checkInputsAreLimited(args);
  const common = ['-hide_banner', '-v', logLevel, ...(tool === 'ffmpeg' ? ['-nostdin', '-y'] : [])];
  const child = spawn(toolPath(tool), [...common, ...args], {
    stdio: ['pipe', output ?? 'pipe', 'pipe', 'pipe'],
    windowsHide: true,
    // Static Linux builds crash on MPEG-TS when they load the system's character set converters.
    env: { ...KEEP_FREED_MEMORY, ...process.env, GCONV_PATH: '' },
  });
  output?.destroy();
  const [stdin, stdout] = [child.stdin!, child.stdout ?? Readable.from([])];
  const sideOutput = child.stdio[3] as Readable;
  const kill = () => child.kill('SIGKILL');
  signal?.addEventListener('abort', kill);

  let log = '';
  let refused = false;
  child.stderr!.setEncoding('utf8').on('data', (text: string) => {
    if (refused) return;
    log = log.slice(-KEPT_LOG_CHARACTERS) + text;
    refused = failOn?.test(log) ?? false;
    if (refused) kill();
  });

  const finished = new Promise<void>((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, killedBy) => {
      signal?.removeEventListener('abort', kill);
      if (signal?.aborted) reject(signal.reason);
      else if (killedBy && !refused) reject(new Error(`${tool} was ended by ${killedBy}.`));
      else if (refused || code !== 0) reject(new ToolError(tool, log));
      else resolve();
    });
  });
  const gone = finished.catch(() => {});

  async function stop(): Promise<void> {
    kill();
    for (const stream of [stdin, stdout, sideOutput]) stream.destroy();
    await gone;
  }
  return { stdin, stdout, sideOutput, finished, stop };
}

/** Runs a tool and yields its output as it comes. */
export async function* toolOutput(
  tool: Tool,
  args: readonly string[],
  options: ToolOptions = {},
): AsyncGenerator<Buffer> {
  const running = startTool(tool, args, options);
  try {
    yield* running.stdout;
    await running.finished;
  } finally {
    await running.stop();
  }
}

/** Runs a tool and yields its output a line at a time. */
export async function* toolLines(...run: Parameters<typeof toolOutput>): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of toolOutput(...run)) {
    const lines = (rest + chunk.toString('latin1')).split(/\r?\n/);
    rest = lines.pop()!;
    yield* lines;
  }
}

/** Runs a tool to its end, and returns its output, which must be short. */
export function runTool(...run: Parameters<typeof toolOutput>): Promise<string> {
  return readAsText(toolOutput(...run));
}

/** Runs ffmpeg with `input` on `pipe:0`. If the input fails, that is the error thrown. */
export async function feedFfmpeg(
  args: readonly string[],
  input: Chunks,
  options: ToolOptions = {},
): Promise<void> {
  const running = startTool('ffmpeg', args, options);
  let inputFailure: { error: unknown } | undefined;
  async function* watchedInput() {
    try {
      yield* input;
    } catch (error) {
      inputFailure = { error };
      throw error;
    }
  }
  try {
    await pipeline(watchedInput, running.stdin).catch(async (brokenPipe: unknown) => {
      if (inputFailure) throw inputFailure.error;
      await running.finished;
      throw brokenPipe;
    });
    await running.finished;
  } finally {
    await running.stop();
  }
}

const knowsFpsMode = new Map<string, boolean>();

/** Output options that keep each frame and its time, to a tick. ffmpeg 5.1 renamed one of them. */
export async function keepFrameTimes(ticksPerSecond: number): Promise<string[]> {
  const program = toolPath('ffmpeg');
  if (!knowsFpsMode.has(program)) {
    knowsFpsMode.set(program, (await runTool('ffmpeg', ['-h', 'long'])).includes('-fps_mode'));
  }
  const option = knowsFpsMode.get(program) ? '-fps_mode' : '-vsync';
  return [option, 'passthrough', '-enc_time_base:v', `1:${ticksPerSecond}`];
}
