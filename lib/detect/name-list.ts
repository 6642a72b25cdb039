import type { ListedName } from '@/lib/model/mention';
import { nameFinderFor } from '@/lib/text/name-finder';
import type { Recogniser } from './recogniser';

/** The team's own list, which always matches. */
export function nameListRecogniser(names: readonly ListedName[]): Recogniser {
  return {
    id: 'list',
    recognise(segments) {
      const find = nameFinderFor(segments);
      return names.flatMap(({ name, category }) =>
        find(name).map(({ segmentId, start, end }) => {
          return { segmentId, start, end, category, score: 1, reasons: ['On your list of names'] };
        }),
      );
    },
  };
}
