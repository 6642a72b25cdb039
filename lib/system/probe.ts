import type { MediaInfo } from '@/lib/model/media';
import type { WorkOptions } from '@/lib/model/work';
import type { ProbedStream } from './ffprobe';
import { cutShortError, isFileCutShort } from './media-damage';
import { inspectRecording, type Picture, type Recording, type SoundStream } from './recording';

const MIME_SUBTYPES: Record<string, string> = {
  mov: 'mp4',
  matroska: 'x-matroska',
  avi: 'x-msvideo',
  mpeg: 'mpeg',
  mpegts: 'mp2t',
  asf: 'x-ms-asf',
  flv: 'x-flv',
  ogg: 'ogg',
  wav: 'wav',
  aiff: 'aiff',
  flac: 'flac',
  mp3: 'mpeg',
  aac: 'aac',
};

/**
 * The sound codecs that browsers play, by container. MP3 is left out: in it, browsers seek by
 * estimate and land up to seconds off.
 */
const BROWSER_SOUND_CODECS: Record<string, string[]> = {
  mov: ['aac'],
  wav: ['pcm_u8', 'pcm_s16le', 'pcm_s24le', 'pcm_f32le'],
  flac: ['flac'],
};
const BROWSER_SAMPLE_RATES = { min: 8000, max: 192_000 };
/** An RF64 file, which not every browser reads, is needed from about here on. */
const MAX_WAV_BYTES = 2 ** 32;
const SAME_CLOCK_SECONDS = 0.001;
const AAC_PACKET_SAMPLES = 1024;
const MAX_GAP_SECONDS = 0.05;

/** Says what a file holds, whatever its name. Throws an `InputError` if it is no whole recording. */
export async function probeMedia(file: string, options: WorkOptions = {}): Promise<MediaInfo> {
  const recording = await inspectRecording(file, options.signal);
  const { picture, sounds, duration, headers } = recording;
  const container = headers.format.format_name;
  // Checked here and not in `inspectRecording`, so that a short file which is already in a document
  // can still be exported.
  if ((container === 'wav' || container === 'mp3') && (await isFileCutShort(file, container)))
    throw cutShortError();
  const kind = picture ? 'video' : 'audio';
  const subtype = MIME_SUBTYPES[container];
  return {
    kind,
    duration,
    hasSound: sounds.length > 0,
    ...(picture && {
      width: Math.round(picture.width * picture.pixelAspect),
      height: picture.height,
      frameRate: picture.frameRate,
    }),
    playable: playsSound(recording) && (!picture || playsPicture(recording, picture)),
    mimeType: subtype ? `${kind}/${subtype}` : 'application/octet-stream',
  };
}

function playsSound({ sounds, headers }: Recording): boolean {
  const [sound, ...others] = sounds;
  if (!sound) return true;
  const { stream, channels, sampleRate, end } = sound;
  const bytes = (end * sampleRate * channels * (stream.bits_per_sample ?? 0)) / 8;
  return (
    // Browsers play one track and may drop channels, and people must hear all that is released.
    others.length === 0 &&
    channels <= 2 &&
    (BROWSER_SOUND_CODECS[headers.format.format_name]?.includes(stream.codec_name) ?? false) &&
    sampleRate >= BROWSER_SAMPLE_RATES.min &&
    sampleRate <= BROWSER_SAMPLE_RATES.max &&
    bytes < MAX_WAV_BYTES &&
    Math.abs(stream.start_time ?? 0) < SAME_CLOCK_SECONDS &&
    !hasGaps(sound)
  );
}

/** Whether an MP4's sound lasts longer than its packets do. A browser may close such a gap. */
function hasGaps({ stream, sampleRate, end }: SoundStream): boolean {
  if (stream.profile !== 'LC' || !stream.nb_frames) return false;
  return end - (stream.nb_frames * AAC_PACKET_SAMPLES) / sampleRate > MAX_GAP_SECONDS;
}

function playsPicture({ headers, otherPictures }: Recording, picture: Picture): boolean {
  const { stream } = picture;
  return (
    headers.format.format_name === 'mov' &&
    !headers.format.tags?.major_brand?.startsWith('qt') &&
    otherPictures === 0 &&
    stream.codec_name === 'h264' &&
    (stream.pix_fmt === 'yuv420p' || stream.pix_fmt === 'yuvj420p') &&
    !isInterlaced(stream) &&
    // Players disagree about mirroring, and a mask would then be drawn on the wrong side.
    stream.side_data_list.every(({ displaymatrix }) => isPlainTurn(displaymatrix)) &&
    Math.abs(picture.origin) < SAME_CLOCK_SECONDS
  );
}

export function isInterlaced(stream: ProbedStream): boolean {
  return ['tt', 'bb', 'tb', 'bt'].includes(stream.field_order ?? '');
}

/** Whether a display matrix, as ffprobe prints it, does no more than turn by right angles. */
function isPlainTurn(matrix: string | undefined): boolean {
  if (!matrix) return true;
  const [a = 0, b = 0, , c = 0, d = 0] = matrix
    .replace(/\d+:/g, '')
    .trim()
    .split(/\s+/)
    .map(Number);
  return a === d && b === -c && a * b === 0;
}
