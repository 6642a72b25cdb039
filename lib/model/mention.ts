import type { Category } from './category';
import { overlaps, type Range } from './range';

/** A range of one segment, in UTF-16 code units. */
export interface TextRange extends Range {
  segmentId: string;
}

export interface Mention extends TextRange {
  category: Category;
}

/** A mention that a recogniser suggests. Never a decision. */
export interface Proposal extends Mention {
  /** From 0 to 1. */
  score: number;
  /** Why it was made, in words for the annotator. */
  reasons: string[];
  /** The ids of the recognisers that voted for it, the surest first. */
  recognisers?: string[];
}

/** What a writer puts in place of a range. */
export interface Edit extends TextRange {
  replacement: string;
}

/** A row of a team's list of names. */
export interface ListedName {
  name: string;
  category: Category;
  replacement?: string;
}

export function overlapsText(a: TextRange, b: TextRange): boolean {
  return a.segmentId === b.segmentId && overlaps(a, b);
}

/** The range alone, without what else the object carries. */
export function rangeOf({ segmentId, start, end }: TextRange): TextRange {
  return { segmentId, start, end };
}
