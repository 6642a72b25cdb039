import type { TextRange } from '@/lib/model/mention';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { nameFinderFor } from '@/lib/text/name-finder';

/** The ranges of other segments that spell out this mention. */
export function dependentsOf(content: Content, mention: TextRange): TextRange[] {
  return nameFinderFor(content.segments)(indexOf(content).textOf(mention))
    .filter(({ segment }) => segment.parentId === mention.segmentId)
    .map(({ segmentId, start, end }) => ({ segmentId, start, end }));
}
