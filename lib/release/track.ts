import { fitsFlac, writeHummed, type AudioExtension } from '@/lib/audio/io/hum-file';
import { openMedia, type Media } from '@/lib/audio/io/sound';
import type { Range } from '@/lib/model/range';
import { renderMp4, type RenderOptions, type TrackPlan } from '@/lib/video/io/render';

export interface RenderedTrack {
  path: string;
  /** What the user should know of how the file differs from its source. */
  notices: string[];
}

/** Drops the picture. The sound keeps the video's timeline, so no time has to be shifted. */
function withoutPicture(media: Media): Media {
  return { ...media, recording: media.recording && { ...media.recording, picture: undefined } };
}

/** Writes a recording with its regions hummed, its masks black, and no metadata. */
export async function renderTrack(
  input: string,
  outputWithoutExtension: string,
  plan: TrackPlan,
  { soundOnly, ...options }: RenderOptions & { soundOnly?: boolean } = {},
): Promise<RenderedTrack> {
  const whole = await openMedia(input, options.signal);
  const media = soundOnly ? withoutPicture(whole) : whole;
  const extension = releaseExtension(media);
  const path = outputWithoutExtension + extension;
  await writeTrack(media, { path, extension }, plan, options);
  const notices = noticesFor(whole, plan, soundOnly);
  if (extension === '.flac' && media.recording?.headers.format.format_name !== 'flac') {
    notices.push('The sound was saved as FLAC, so that it loses nothing more.');
  }
  return { path, notices };
}

export type TrackExtension = AudioExtension | '.mp4';

/** The kind of file that holds all of a recording, and loses no more of it than is needed. */
export function releaseExtension({ sounds, recording }: Media): TrackExtension {
  if (recording?.picture) return '.mp4';
  if (sounds.length > 1) return '.m4a';
  const isWav = !recording || recording.headers.format.format_name === 'wav';
  return isWav || !sounds.every(fitsFlac) ? '.wav' : '.flac';
}

/** Writes the kind of file given. One with a picture or several audio tracks is always an MP4. */
export async function writeTrack(
  media: Media,
  { path, extension }: { path: string; extension: TrackExtension },
  plan: TrackPlan,
  options: RenderOptions,
): Promise<void> {
  if (extension === '.mp4' || needsMp4(media)) await renderMp4(media, path, plan, options);
  else await writeHummed(media.sounds[0]!, plan.regions, { path, extension }, options);
  options.onProgress?.(1);
}

export function needsMp4({ sounds, recording }: Media): boolean {
  return recording?.picture !== undefined || sounds.length > 1;
}

export function noticesFor(
  { sounds, recording, duration }: Media,
  plan: TrackPlan,
  soundOnly = false,
): string[] {
  const notices: string[] = [];
  const picture = recording?.picture;
  const used = sounds.length + (picture ? 1 : 0);
  const dropped = (recording?.headers.streams.length ?? used) - used;
  if (dropped > 0) {
    notices.push(`Streams left out (subtitles, data, covers or further pictures): ${dropped}.`);
  }
  if (picture && !soundOnly && (picture.width % 2 || picture.height % 2)) {
    notices.push('A black line was added at the right or the bottom: H.264 needs an even size.');
  }
  const outside = (range: Range) => range.end < 0 || range.start > duration;
  const missed = [...plan.regions, ...plan.masks].filter(outside).length;
  if (missed > 0) {
    notices.push(`Regions and masks outside the recording's ${duration.toFixed(2)} s: ${missed}.`);
  }
  return notices;
}
