import type { Range } from './range';

/** What can be heard in place of a region. Where regions overlap, the later one here wins. */
export const SOUNDS = ['hum', 'tone', 'silence'] as const;
export type StandIn = (typeof SOUNDS)[number];

/** Aligners misplace the edge of a word by a few hundredths of a second. */
export const MARGIN_SECONDS = 0.04;

/** The least margin around a word that Sotto has aligned itself, whose edges nobody has checked. */
export const ALIGNED_MARGIN_SECONDS = 0.15;

export interface Region extends Range {
  /** Without it, a hum. */
  sound?: StandIn;
}

/** The part of a scheme that is about audio. */
export interface SoundPolicy {
  sound?: StandIn;
  /** Added on each side of the times that a transcript gives. */
  marginSeconds?: number;
}
