/** What a recording holds. Its time 0 is its first frame or, without a picture, its earliest sample. */
export interface MediaInfo {
  kind: 'audio' | 'video';
  /** Seconds. */
  duration: number;
  hasSound: boolean;
  /** Pixels as displayed: after rotation, and with square pixels. */
  width?: number;
  height?: number;
  /** Frames a second, on average. */
  frameRate?: number;
  /** Whether browsers play all of it as it is, on the same clock. */
  playable: boolean;
  mimeType: string;
}

/** How many values a waveform has for each second. */
export const PEAKS_PER_SECOND = 100;

/** The endings, in lower case, by which a recording is told from a transcript. */
export const MEDIA_EXTENSIONS: readonly string[] = [
  ...['.wav', '.w64', '.rf64', '.flac', '.aif', '.aiff', '.caf', '.au', '.sph', '.wv'],
  ...['.mp3', '.m4a', '.aac', '.ogg', '.oga', '.opus', '.wma', '.amr', '.ac3', '.mka'],
  ...['.mp4', '.m4v', '.mov', '.3gp', '.mkv', '.webm', '.avi', '.wmv', '.flv', '.ogv'],
  ...['.mpg', '.mpeg', '.vob', '.ts', '.mts', '.m2ts', '.mxf', '.dv'],
];
