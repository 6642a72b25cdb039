// Which text a person means by two points in the transcript.
import type { TextRange } from '@/lib/model/mention';
import type { Content, Segment } from '@/lib/model/segment';

/** A place between two characters. */
export interface TextPoint {
  segmentId: string;
  offset: number;
}

/**
 * The text between two points, in either order, with a range for each segment. Of a tier that is
 * switched off, only rows that depend on another row are left out, since they are hidden along with
 * that one.
 */
export function textBetween(
  { segments }: Content,
  points: readonly [TextPoint, TextPoint],
  isShown: (segment: Segment) => boolean,
): TextRange[] {
  const [from, to] = points
    .map(({ segmentId, offset }) => ({
      at: segments.findIndex(({ id }) => id === segmentId),
      offset,
    }))
    .sort((a, b) => a.at - b.at || a.offset - b.offset);
  // A colleague may have taken back the correction in which a drag began.
  if (from!.at < 0) return [];
  return segments.slice(from!.at, to!.at + 1).flatMap((segment, at, { length }) => {
    const [isFirst, isLast] = [at === 0, at === length - 1];
    if (!isFirst && !isLast && segment.parentId && !isShown(segment)) return [];
    const [start, end] = [isFirst ? from!.offset : 0, isLast ? to!.offset : segment.text.length];
    return { segmentId: segment.id, start, end };
  });
}
