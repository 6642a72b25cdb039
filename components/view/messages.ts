// What the page and its view worker say to each other. Each sends only what has changed.
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { TeamNames } from '@/lib/detect/team';
import type { Decision } from '@/lib/model/decision';
import type { EntityEdits } from '@/lib/model/entity';
import type { Proposal } from '@/lib/model/mention';
import type { Scheme } from '@/lib/model/scheme';
import type { Content } from '@/lib/model/segment';
import type { AlignedRecording } from '@/lib/model/word-times';
import type { Label } from '@/lib/pseudonyms/labels';
import type { Mark, Overview } from './view';

/** What the rest of the project has to say about a document. */
export interface Guidance {
  projectId: string;
  documentId: string;
  settings: DetectSettings;
  scheme: Scheme;
  /** The team's names in the other documents. */
  elsewhere: TeamNames;
  frozen: readonly Label[];
}

export interface Inputs {
  content: Content;
  found: readonly Proposal[];
  guidance: Guidance;
  edits: EntityEdits;
  recordings?: readonly AlignedRecording[];
  /** The id of the recording that is heard. The marks say what is hummed in it. */
  heardId?: string;
}

export interface ViewRequest {
  inputs: Partial<Inputs>;
  /** The decisions that have come to stand, and the ids of those that no longer do. */
  added: Decision[];
  removed: string[];
}

export interface ViewPatch {
  marks: [segmentId: string, marks: Mark[]][];
  overview?: Overview;
}

export type ViewReply = ViewPatch | { error: string };
