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

export type SoundVersion = 'original' | 'released';

export interface SpectrogramData {
  levels: Uint8ClampedArray;
  pitch: Float32Array;
}

export interface SoundRequest {
  id: number;
  excerpt: Excerpt;
  /** Asks for a spectrogram in place of a clip. */
  spectrogram?: { version: SoundVersion; width: number; height: number };
}

export type SoundReply = { id: number } & ({ result: Clip | SpectrogramData } | { error: string });
