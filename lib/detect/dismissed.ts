import { nameFinderFor } from '@/lib/text/name-finder';
import type { RecogniserFactory } from './recogniser';

const OBJECTION = 0.8;

/** Votes against the words that the project lists as no names. */
export const dismissedRecogniser: RecogniserFactory = ({ dismissed }) =>
  dismissed && {
    id: 'dismissed',
    recognise: (segments) =>
      dismissed.flatMap(nameFinderFor(segments)).map(({ segmentId, start, end }) => {
        return {
          segmentId,
          start,
          end,
          category: 'other',
          score: OBJECTION,
          against: true,
          reasons: [],
        };
      }),
  };
