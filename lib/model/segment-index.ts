import type { TextRange } from './mention';
import { byPosition } from './range';
import type { Content, Segment } from './segment';

export interface SegmentIndex {
  get(segmentId: string): Segment | undefined;
  /** The text of a range, or nothing if the document has no such segment. */
  textOf(range: TextRange): string;
  /** Orders ranges as the document does. */
  compare(a: TextRange, b: TextRange): number;
}

const indexes = new WeakMap<Content, SegmentIndex>();

/** Looks up a document's segments by id. Built once for each content. */
export function indexOf(content: Content): SegmentIndex {
  const known = indexes.get(content);
  if (known) return known;
  const positions = new Map(content.segments.map(({ id }, position) => [id, position]));
  const positionOf = (id: string): number => positions.get(id) ?? content.segments.length;
  const get = (id: string): Segment | undefined => content.segments[positionOf(id)];
  const index: SegmentIndex = {
    get,
    textOf: ({ segmentId, start, end }) => get(segmentId)?.text.slice(start, end) ?? '',
    compare: (a, b) => positionOf(a.segmentId) - positionOf(b.segmentId) || byPosition(a, b),
  };
  indexes.set(content, index);
  return index;
}
