import type { MaskDecision } from './decision';
import type { ResolvedEntity } from './entity';
import type { MaskSubject } from './mask';
import type { Mention, TextRange } from './mention';
import type { Range } from './range';
import type { Region } from './sound';

/** What stands in place of a withheld passage. */
export const WITHHELD_TEXT = '[withheld]';

/** What a withheld passage has for an entity. It takes no number. */
export const WITHHELD_ENTITY: ResolvedEntity = {
  id: 'other:withheld passage',
  name: 'Withheld passage',
  category: 'other',
  forms: [{ id: 'other:withheld passage', name: 'Withheld passage' }],
};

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

/** Each recording has its own word times, so some of a plan's times hold for one of them alone. */
interface PerRecording {
  /** The id of that recording. The times are still the document's. */
  onlyIn?: string;
}

export interface PlannedRegion extends Region, PerRecording {
  /** Set where the region follows from a hidden mention's times and nobody has marked it. */
  derivedFrom?: TextRange;
  /** Set where that is all of an utterance, since its words have no times. */
  isWhole?: true;
}

/** What a hidden mention calls for in every picture, at a time of the document. */
export type ProposedMask = Range & MaskSubject & PerRecording;

export type Blackout = Range & PerRecording;

/** A hidden mention whose place in a recording someone has to confirm. Times are the document's. */
export interface UnsureMention extends HiddenSpan {
  trackId: string;
  /** The stretch in which it lies, if it is spoken. All of it is hummed meanwhile. */
  time: Range;
  /** Absent where its words were not found. */
  likeliest?: Range;
}

/** Speech in a recording for which the transcript has no words, at a time of the document. */
export interface UntypedSpeech extends Range {
  trackId: string;
}

/** The part of a plan that decides what is heard of the hidden mentions. */
export interface SoundPlan {
  regions: PlannedRegion[];
  /** Hidden mentions for which no time is known, so that nothing is hummed. */
  untimed: HiddenSpan[];
  unsure: UnsureMention[];
  /** Hidden mentions that nobody says, such as a speaker label. Nothing is hummed for them. */
  unspoken: HiddenSpan[];
}

/** The part of a plan that decides what is black in the pictures. */
export interface MaskPlan {
  masks: MaskDecision[];
  /** Where someone has said that a view shows nothing that needs the mask. */
  keptMasks: MaskDecision[];
  proposedMasks: ProposedMask[];
  /** The times of withheld passages, at which every picture is black. */
  blackouts: Blackout[];
}

/** What to replace, hum and mask in one document. */
export interface Plan extends SoundPlan, MaskPlan {
  /** In the document's order. They do not overlap. */
  spans: HiddenSpan[];
  /** What nobody has yet silenced, or listened to and kept. */
  untyped: UntypedSpeech[];
}
