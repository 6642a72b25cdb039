import type { MarkedRange, Segment } from '@/lib/model/segment';
import type { RecogniserFactory } from './recogniser';

const SCORE = 0.95;

function declaredRanges({ text, holds, marked = [] }: Segment): MarkedRange[] {
  if (!holds || !text.trim()) return marked;
  const start = text.length - text.trimStart().length;
  return [{ start, end: text.trimEnd().length, category: holds }];
}

/** Fields that hold a name by definition, such as a file's author. */
export const fieldRecogniser: RecogniserFactory = () => ({
  id: 'fields',
  recognise: (segments) =>
    segments.flatMap((segment) =>
      declaredRanges(segment).map((range) => ({
        ...range,
        segmentId: segment.id,
        score: SCORE,
        reasons: [
          segment.holds ? `The file’s “${segment.tier}” field` : 'The file marks it as a name',
        ],
      })),
    ),
});
