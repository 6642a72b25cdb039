import type { TeamNames } from '@/lib/detect/team';
import type { Decision, MaskDecision } from '@/lib/model/decision';
import type { EntityEdits, Name, ResolvedEntity } from '@/lib/model/entity';
import type { Mention } from '@/lib/model/mention';
import {
  type HiddenSpan,
  type PlannedRegion,
  type ProposedMask,
  WITHHELD_TEXT,
} from '@/lib/model/plan';
import type { Range } from '@/lib/model/range';
import type { Label } from '@/lib/pseudonyms/labels';
import type { Replacement } from '@/lib/pseudonyms/pseudonymiser';

/** A stretch of the transcript that is drawn in its own way. */
export interface Mark extends Mention {
  /** `implied` is hidden by the plan alone. `disputed` is hidden, though someone would keep it. */
  state: 'proposed' | 'hidden' | 'implied' | 'disputed' | 'kept' | 'corrected';
  span?: HiddenSpan;
  edit?: Replacement;
  /** What is hummed for it by its own times, or that it has none and no region either. */
  sound?: Pick<PlannedRegion, 'start' | 'end' | 'isWhole'> | 'untimed';
  reasons?: string[];
}

/** What holds for the whole document or project. */
export interface Overview {
  blackouts: Range[];
  proposedMasks: ProposedMask[];
  /** The names hidden in all of the project, and their entities by first appearance. */
  team: TeamNames;
  entities: ResolvedEntity[];
  edits: EntityEdits;
  /** As an export of the whole project would give them now. */
  labels: Map<string, Label>;
}

/** What the workspace shows of everybody's decisions and the proposals. */
export interface View extends Overview {
  standing: Decision[];
  masks: MaskDecision[];
  keptMasks: MaskDecision[];
  /** In the document's order. They do not overlap. */
  marks: Mark[];
  marksBySegment: ReadonlyMap<string, Mark[]>;
  undecided: Mark[];
  hidden: Mark[];
  /** Slow on its first call, so not for use while drawing. */
  entityOf(name: Name): ResolvedEntity;
  /** Whether the marks take in all the proposals that have been found. */
  hasProposals: boolean;
  /** Why the marks are missing or out of date. */
  error?: string;
}

export function isHidden({ state }: Mark): boolean {
  return state === 'hidden' || state === 'implied' || state === 'disputed';
}

export function isWithheld({ span }: Mark): boolean {
  return span?.replacement === WITHHELD_TEXT;
}

/** Whether Sotto is unsure whom a hidden mention means, or of its replacement's form. */
export function needsReview({ span, edit }: Mark): boolean {
  return !!edit?.doubt || !!span?.entity.candidates;
}

/** Whether all of a mention's utterance is hummed, for want of a narrower time. */
export function isWhole(mark: Mark): boolean {
  return typeof mark.sound === 'object' && !!mark.sound.isWhole && !isWithheld(mark);
}
