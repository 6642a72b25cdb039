import type { MaskDecision } from './decision';
import type { ResolvedEntity } from './entity';
import type { Mention, TextRange } from './mention';
import type { Range } from './range';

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

export interface PlannedRegion extends Range {
  /** Set where the region follows from a hidden mention's times and nobody has marked it. */
  derivedFrom?: TextRange;
}

/** What to replace, hum and mask in one document. */
export interface Plan {
  /** In the document's order. They do not overlap. */
  spans: HiddenSpan[];
  regions: PlannedRegion[];
  masks: MaskDecision[];
  /** The times of withheld passages, at which every picture is black. */
  blackouts: Range[];
  /** Hidden mentions for which no time is known, so that nothing is hummed. */
  untimed: HiddenSpan[];
}
