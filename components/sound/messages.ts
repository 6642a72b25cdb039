// What the page and its sound worker say to each other. Times are the recording's own.
import type { Range } from '@/lib/model/range';
import type { Region } from '@/lib/model/sound';

/** A stretch of a recording. */
export interface Excerpt extends Range {
  url: string;
  regions: Region[];
}

export interface Clip {
  sampleRate: number;
  /** The samples of each channel. */
  original: Float32Array<ArrayBuffer>[];
  released: Float32Array<ArrayBuffer>[];
}

export type Side = 'original' | 'released';

export interface Picture {
  levels: Uint8ClampedArray;
  pitch: Float32Array;
}

export interface SoundRequest {
  id: number;
  excerpt: Excerpt;
  /** Asks for a spectrogram in place of a clip. */
  picture?: { side: Side; width: number; height: number };
}

export type SoundReply = { id: number } & ({ result: Clip | Picture } | { error: string });
