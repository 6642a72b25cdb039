// What is asked of the models, and what they answer. Times are the track's.
import type { Box } from '@/lib/model/mask';
import type { Range } from '@/lib/model/range';

export type HandSide = 'left' | 'right';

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
export interface FoundBox extends Box {
  /** Which of the person's own hands it seems to be. */
  side?: HandSide;
}

export interface SearchedFrame {
  time: number;
  found: FoundBox[];
}

/** Runs a search, and returns what was found in each sampled frame, in order. */
export type RunSearch = (
  search: Search,
  onProgress: (fraction: number) => void,
) => Promise<SearchedFrame[]>;

export type TrackingRequest = Search & { url: string };
/** A device keeps the worker with its models, maybe from an earlier build, so these keys must stay. */
export type TrackingReply = { sighting: SearchedFrame } | { done: true } | { error: string };
