// What the page and its view worker say to each other. Each sends only what has changed.
import type { DetectSettings } from '@/lib/detect/recogniser';
import type { TeamName } from '@/lib/detect/team';
import type { Decision } from '@/lib/model/decision';
import type { EntityEdits, ResolvedEntity } from '@/lib/model/entity';
import type { IndexEntry } from '@/lib/model/hidden-names';
import type { Proposal } from '@/lib/model/mention';
import type { Scheme } from '@/lib/model/scheme';
import type { Content } from '@/lib/model/segment';
import type { AlignedRecording } from '@/lib/model/word-times';
import type { Label } from '@/lib/pseudonyms/labels';
import type { ListPatch } from './list-patch';
import type { Mark, Overview } from './view';

/** What the plan of one document needs from the rest of its project. */
export interface ProjectData {
  projectId: string;
  documentId: string;
  settings: DetectSettings;
  scheme: Scheme;
  /** The project's hidden names, as far as this person may see them. */
  index: readonly IndexEntry[];
  frozen: readonly Label[];
}

export interface ViewInputs {
  content: Content;
  found: readonly Proposal[];
  projectData: ProjectData;
  edits: EntityEdits;
  recordings?: readonly AlignedRecording[];
  /** The id of the recording that is heard. The marks say what is hummed in it. */
  heardId?: string;
}

export type WorkerInputs = Omit<ViewInputs, 'projectData'> & Omit<ProjectData, 'index'>;

/** A decision with the owner of its layer. A ruling has none. */
export interface OwnedDecision {
  decision: Decision;
  ownerId?: string;
}

export interface ViewRequest {
  inputs: Partial<WorkerInputs>;
  /** The decisions that have come into force, and the ids of those that no longer are. */
  added: OwnedDecision[];
  removed: string[];
  /** The index's entries that have changed, and the ids of the documents that have left it. */
  entries: IndexEntry[];
  removedEntries: string[];
}

export interface ViewPatch {
  marks: [segmentId: string, marks: Mark[]][];
  overview: Partial<Overview>;
  names?: ListPatch<TeamName>;
  entities?: ListPatch<ResolvedEntity>;
  /** One for each entity. */
  numbers?: Int32Array;
}

export type ViewReply = ViewPatch | { error: string };
