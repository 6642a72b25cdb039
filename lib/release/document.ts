import type { Proposal } from '@/lib/model/mention';
import type { Plan } from '@/lib/model/plan';
import type { DecidedDocument } from '@/lib/plan';
import type { Replacement } from '@/lib/pseudonyms/pseudonymiser';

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
  language?: string;
  source?: { path: string; encoding?: string };
  tracks: ReleaseTrack[];
  plan: Plan;
  /** One for each of the plan's spans. */
  edits: Replacement[];
  /** What the recognisers found, for the agreement report's comparison of methods. */
  proposals?: Proposal[];
}
