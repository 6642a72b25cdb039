import type { Edit } from '@/lib/model/mention';
import type { Plan } from '@/lib/model/plan';
import type { DecidedDocument } from '@/lib/plan';

export interface ReleaseTrack {
  id: string;
  fileName: string;
  path: string;
  hasPicture: boolean;
  hasSound: boolean;
  duration: number;
  /** Seconds into the track at which the document's time 0 lies. */
  offset: number;
}

/** All that is needed to render one document. */
export interface ReleaseDocument extends DecidedDocument {
  fileName: string;
  source?: { path: string; encoding?: string };
  tracks: ReleaseTrack[];
  plan: Plan;
  edits: Edit[];
}
