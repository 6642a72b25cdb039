import type { TextRange } from './mention';
import type { Range } from './range';

/** When one word of a segment is spoken in one recording. All times are that recording's. */
export interface WordTime extends TextRange {
  /** The likeliest time. Absent for a word that was not found, as when nobody said it. */
  time?: Range;
  sure: boolean;
  /** The stretch in which all of it lies if it is spoken at all. It holds `time`. */
  within?: Range;
}

/** What the aligner found of one transcript in one recording. It is derived, and in no layer. */
export interface Alignment {
  version: 1;
  /** False if the transcript does not belong to the recording. No word has a time then. */
  fits: boolean;
  /** Every word that may be spoken, in the transcript's order. Translations and glosses have none. */
  words: WordTime[];
  /** Speech for which the transcript has no words: all of it, if the transcript does not fit. */
  untyped: Range[];
  /** Seconds into the recording at which the transcript's own time 0 lies, if its times tell. */
  offset?: number;
}

/** One of a document's recordings, as far as a plan depends on it. */
export interface AlignedRecording {
  id: string;
  /** Seconds into the recording at which the document's time 0 lies. */
  offset: number;
  /** The offsets that it had before, oldest first, each `until` a time in milliseconds since 1970. */
  earlierOffsets?: readonly { offset: number; until: number }[];
  hasSound: boolean;
  /**
   * When the recording was added, if that is known. An earlier region cannot have been placed in
   * it.
   */
  addedAt?: number | null;
  /** Set where only its clock is left, for what was placed in it. It then has no sound. */
  removed?: { hadSound: boolean };
  /** Absent until the recording has been aligned. */
  alignment?: Alignment;
}
