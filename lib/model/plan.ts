import type { MaskDecision } from './decision';
import type { ResolvedEntity } from './entity';
import type { MaskSubject } from './mask';
import type { Mention, TextRange } from './mention';
import type { Range } from './range';
import type { Region } from './sound';

/** What stands in place of a withheld passage. */
export const WITHHELD_TEXT = '[withheld]';

/** Why a span is hidden: someone said so, it spells out a hidden span, or it repeats a name. */
export type Cause = 'decision' | 'link' | 'repeat';

export interface HiddenSpan extends Mention {
  entity: ResolvedEntity;
  cause: Cause;
  /** Set where a person has said whom this mention means. */
  assigned?: true;
  /** This mention's own paraphrase. An empty one deletes it. */
  replacement?: string;
}

export interface PlannedRegion extends Region {
  /** Set where the region follows from a hidden mention's times and nobody has marked it. */
  derivedFrom?: TextRange;
  /** Set where that is all of an utterance, since its words have no times. */
  isWhole?: true;
}

/** What a hidden mention calls for in every picture, at a time of the document. */
export type ProposedMask = Range & MaskSubject;

/** The part of a plan that decides what is black in the pictures. */
export interface MaskPlan {
  masks: MaskDecision[];
  /** Where someone has said that a view shows nothing that needs the mask. */
  keptMasks: MaskDecision[];
  proposedMasks: ProposedMask[];
  /** The times of withheld passages, at which every picture is black. */
  blackouts: Range[];
}

/** What to replace, hum and mask in one document. */
export interface Plan extends MaskPlan {
  /** In the document's order. They do not overlap. */
  spans: HiddenSpan[];
  regions: PlannedRegion[];
  /** Hidden mentions for which no time is known, so that nothing is hummed. */
  untimed: HiddenSpan[];
}
