import type { TeamNames } from '@/lib/detect/team';
import type { Decision, MaskDecision, RegionDecision } from '@/lib/model/decision';
import type { EntityEdits, Name, ResolvedEntity } from '@/lib/model/entity';
import type { NameInDocument } from '@/lib/model/hidden-names';
import type { Mention } from '@/lib/model/mention';
import {
  type Blackout,
  type HiddenSpan,
  type PlannedRegion,
  type ProposedMask,
  type UnsureMention,
  type UntypedSpeech,
  WITHHELD_TEXT,
} from '@/lib/model/plan';
import type { Range } from '@/lib/model/range';
import type { Label } from '@/lib/pseudonyms/labels';
import type { Replacement } from '@/lib/pseudonyms/replacement';

/** A stretch of the transcript that is drawn in its own way. */
export interface Mark extends Mention {
  /** `implied` is hidden by the plan alone. `disputed` is hidden, though someone would keep it. */
  state: 'proposed' | 'hidden' | 'implied' | 'disputed' | 'kept' | 'corrected';
  span?: HiddenSpan;
  edit?: Replacement;
  /**
   * For a proposal that covers hidden names: their replacements, which hold while it is undecided.
   */
  editsWithin?: Replacement[];
  /**
   * The time that is hummed for the mention in the heard recording, or why there is none. Absent if
   * a placement gives the time.
   */
  sound?: Pick<PlannedRegion, 'start' | 'end' | 'isWhole'> | 'untimed' | 'unspoken';
  /** The recordings in which its place has to be confirmed. Absent if there is none. */
  unsure?: Pick<UnsureMention, 'trackId' | 'time' | 'likeliest'>[];
  reasons?: string[];
}

/** What holds for the whole document. */
export interface Overview {
  blackouts: Blackout[];
  untyped: UntypedSpeech[];
  proposedMasks: ProposedMask[];
  hiddenNames: readonly NameInDocument[];
  edits: EntityEdits;
}

/** What holds for the whole project. */
export interface ProjectOverview {
  team: Pick<TeamNames, 'hidden'>;
  /** By first appearance. */
  entities: ResolvedEntity[];
  /** As an export would give them now. */
  labels: Map<string, Label>;
  entityOf(name: Name): ResolvedEntity;
}

/** What the workspace shows of everybody's decisions and the proposals. */
export interface View extends Overview, ProjectOverview {
  effective: Decision[];
  /** The regions that people drew and that are hummed. */
  regions: RegionDecision[];
  masks: MaskDecision[];
  keptMasks: MaskDecision[];
  /** In the document's order. They do not overlap. */
  marks: Mark[];
  marksBySegment: ReadonlyMap<string, Mark[]>;
  undecided: Mark[];
  hidden: Mark[];
  /** Whether the marks take in all the proposals that have been found. */
  hasProposals: boolean;
  /** Why the marks are missing or out of date. */
  error?: string;
}

export function isHidden({ state }: Mark): boolean {
  return state === 'hidden' || state === 'implied' || state === 'disputed';
}

/** What the released text has in place of a mark. */
export function editsOf({ edit, editsWithin = [] }: Mark): Replacement[] {
  return edit ? [edit] : editsWithin;
}

export function isWithheld({ span }: Mark): boolean {
  return span?.replacement === WITHHELD_TEXT;
}

/** Whether Sotto is unsure whom a hidden mention means, or of its replacement's form. */
export function needsReview({ span, edit }: Mark): boolean {
  return !!edit?.doubt || !!span?.entity.candidates;
}

export function hummedTimeOf({ sound }: Mark): Range | undefined {
  return typeof sound === 'object' ? sound : undefined;
}

/** Whether a person has to say where a hidden mention is spoken, or that it is not. */
export function needsListening({ sound, unsure }: Mark): boolean {
  return !!unsure || sound === 'untimed';
}

/** Whether all of a mention's utterance is hummed, for want of a narrower time. */
export function isWhole(mark: Mark): boolean {
  return typeof mark.sound === 'object' && !!mark.sound.isWhole && !isWithheld(mark);
}
