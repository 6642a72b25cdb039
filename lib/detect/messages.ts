// What a page and its detection worker say to each other.
import type { Proposal } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';
import type { DetectSettings } from './recogniser';

/** A request ends the work on any earlier one. */
export interface DetectRequest {
  id: number;
  settings: DetectSettings;
  segments: readonly Segment[];
  firstSegmentId?: string;
}

export interface DetectReply {
  /** The request's id. */
  id: number;
  /** Until `done`, provisional proposals to add to the earlier ones. Then all of them. */
  proposals: Proposal[];
  done: boolean;
  notices: string[];
  error?: string;
}
