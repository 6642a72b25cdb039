import type { Picture } from '@/lib/system/recording';

/** The quality at which x264's losses are hard to see. */
export const RELEASE_QUALITY = 18;
/** Annotators jump about, and a player decodes from the last key frame. */
const KEY_FRAME_SECONDS = 2;
/** Colour tags by the names that ffprobe prints and ffmpeg takes alike. */
const KNOWN_COLOUR = /^(bt709|smpte170m|smpte240m|smpte2084|arib-std-b67|bt2020(nc|-10)?)$/;

/** Output options for H.264 that browsers play, with the source's colours. */
export function h264Arguments(
  { stream, frameRate }: Picture,
  quality: number,
  x264: readonly string[] = [],
): string[] {
  const colours = Object.entries({
    '-colorspace': stream.color_space,
    '-color_primaries': stream.color_primaries,
    '-color_trc': stream.color_transfer,
  }).flatMap(([option, value = '']) =>
    KNOWN_COLOUR.test(value) || (value === 'bt470bg' && option !== '-color_trc')
      ? [option, value]
      : [],
  );
  return [
    ...['-c:v', 'libx264', '-preset', 'veryfast', '-crf', String(quality), '-pix_fmt', 'yuv420p'],
    ...['-g', String(Math.ceil(frameRate * KEY_FRAME_SECONDS))],
    // With B-frames and a variable frame rate, ffmpeg gets the length wrong and loses last frames.
    ...['-bf', '0'],
    // Otherwise x264 takes the tick for the frame rate, and asks for a level that no player has.
    ...['-x264-params', [`fps=${Math.round(frameRate * 1000)}/1000`, ...x264].join(':')],
    ...colours,
  ];
}
