import fs from 'node:fs/promises';
import {
  feedFfmpeg,
  fileArgument,
  inputArguments,
  NO_METADATA,
  runTool,
} from '@/lib/system/ffmpeg';
import type { Picture } from '@/lib/system/recording';
import { layoutOf } from './frames';
import { IVF_INPUT, ivfHeader } from './ivf';

/**
 * Output options for the picture alone, to be joined later. Older ffmpegs give the last encoded
 * frame no duration, and an edit list would then cut it off. Joining gives it one.
 */
export function picturePart(file: string): string[] {
  return [...NO_METADATA, '-use_editlist', '0', '-f', 'mp4', fileArgument(file)];
}

/** Output options for one audio track alone, to be joined later. */
export function soundPart(file: string): string[] {
  return [...NO_METADATA, '-c:a', 'aac', '-f', 'mp4', fileArgument(file)];
}

/** Joins inputs, each from its time 0, into an MP4 that can be played while it loads. */
function joinArguments(inputs: readonly (readonly string[])[], output: string): string[] {
  return [
    ...inputs.flat(),
    ...inputs.flatMap((_, index) => ['-map', String(index)]),
    ...['-c', 'copy', ...NO_METADATA, '-movflags', '+faststart', '-f', 'mp4', fileArgument(output)],
  ];
}

export async function joinParts(
  parts: readonly string[],
  output: string,
  signal?: AbortSignal,
): Promise<void> {
  await runTool('ffmpeg', joinArguments(parts.map(inputArguments), output), { signal });
}

/** Joins a picture's chunks end to end, with the parts that hold its sound. Nothing is decoded. */
export async function joinChunks(
  picture: Picture,
  chunks: readonly string[],
  soundParts: readonly string[],
  output: string,
  signal?: AbortSignal,
): Promise<void> {
  async function* stream(): AsyncGenerator<Uint8Array> {
    yield ivfHeader('H264', layoutOf(picture), picture.ticksPerSecond);
    for (const chunk of chunks) yield await fs.readFile(chunk);
  }
  const args = joinArguments([IVF_INPUT, ...soundParts.map(inputArguments)], output);
  await feedFfmpeg(args, stream(), { signal });
}
