import { fileArgument, NO_METADATA, runTool } from '@/lib/system/ffmpeg';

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

/** Joins parts, each from its time 0, into an MP4 that can be played while it loads. */
export async function joinParts(
  parts: readonly string[],
  output: string,
  signal?: AbortSignal,
): Promise<void> {
  const args = [
    ...parts.flatMap((part) => ['-i', fileArgument(part)]),
    ...parts.flatMap((_, index) => ['-map', String(index)]),
    ...['-c', 'copy', ...NO_METADATA, '-movflags', '+faststart', '-f', 'mp4', fileArgument(output)],
  ];
  await runTool('ffmpeg', args, { signal });
}
