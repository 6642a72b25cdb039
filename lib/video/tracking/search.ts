// What is asked of the models, and what they answer. Times are the track's.
import type { Box } from '@/lib/model/mask';
import type { Range } from '@/lib/model/range';

export type Side = 'left' | 'right';

export interface Search {
  /** A face is boxed from brows to chin. A mouth is boxed with its cheeks and chin. */
  model: 'faces' | 'mouths' | 'hands';
  range: Range;
  /** The part of the picture that the model is shown. It sees a small person only close up. */
  crop: Box;
  /** The least time from one frame that is looked at to the next. */
  stepSeconds: number;
}

/** In fractions of the whole picture. */
export interface Found extends Box {
  /** Which of the person's own hands it seems to be. */
  side?: Side;
}

export interface Sighting {
  time: number;
  found: Found[];
}

/** Runs a search, and returns what was found in each sampled frame, in order. */
export type Look = (search: Search, onProgress: (fraction: number) => void) => Promise<Sighting[]>;

export type TrackingRequest = Search & { url: string };
export type TrackingReply = { sighting: Sighting } | { done: true } | { error: string };
