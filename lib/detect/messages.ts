// What a page and its detection worker say to each other.
import type { Proposal } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';
import type { DetectSettings } from './recogniser';

export interface DetectRequest {
  settings: DetectSettings;
  segments: readonly Segment[];
}

export type DetectReply = { proposals: Proposal[]; notices: string[] } | { error: string };
