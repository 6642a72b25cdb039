import { nameFinderFor } from '@/lib/text/name-finder';
import type { DetectSettings, Recogniser } from './recogniser';

/** The team's own list, which always matches. */
export function nameListRecogniser({ names }: DetectSettings): Recogniser {
  return {
    id: 'list',
    recognise(segments) {
      const find = nameFinderFor(segments);
      return names.flatMap(({ name, category }) =>
        find(name).map(({ segmentId, start, end }) => {
          return {
            segmentId,
            start,
            end,
            category,
            score: 1,
            certain: true as const,
            reasons: ['On your list of names'],
          };
        }),
      );
    },
  };
}
