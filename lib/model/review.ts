// What a reviewer gets. All of it comes from the rendered files, and nothing from an original.
import type { Range } from './range';
import type { AccessLevel, WaivedFinding } from './release';

/** A link, as its project's managers see it. */
export interface ReviewLinkView {
  id: string;
  name: string;
  documentIds: string[];
  required: boolean;
  expiresAt: string;
  revoked: boolean;
}

export interface Passage {
  label: string;
  text: string;
  /** On the document's timeline. */
  time?: Range;
  /** `dependent` is a translation or the like, and `hidden` is not seen when the file is opened. */
  kind?: 'dependent' | 'hidden';
  /** Set where the candidate that was reviewed before had no such passage. */
  changed?: true;
}

export interface ReviewTrack {
  id: string;
  name: string;
  hasPicture: boolean;
  offset: number;
  /** Where it is hummed or masked otherwise than before, in its own time. */
  changed: Range[];
}

export interface ReviewDocument {
  name: string;
  language?: string;
  passages: Passage[];
  tracks: ReviewTrack[];
}

/** "Do not publish": on a passage by its position, or on a time of the document. */
export interface ReviewMark {
  id: string;
  documentId: string;
  passage: number | null;
  time: Range | null;
  comment: string;
}

export interface CandidateView {
  id: string;
  hash: string;
  title: string;
  access: AccessLevel;
  documents: { id: string; name: string }[];
  waived: WaivedFinding[];
  marks: ReviewMark[];
  verdict?: 'approve' | 'change';
}

export interface ReviewView {
  name: string;
  language: string;
  candidates: CandidateView[];
}
