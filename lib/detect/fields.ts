import type { Recogniser } from './recogniser';

const SCORE = 0.95;

/** Fields that hold a name by definition, such as a file's author. */
export const fieldRecogniser: Recogniser = {
  id: 'fields',
  recognise: (segments) =>
    segments.flatMap(({ id, text, tier, holds }) => {
      if (!holds || !text.trim()) return [];
      const start = text.length - text.trimStart().length;
      const end = text.trimEnd().length;
      return {
        segmentId: id,
        start,
        end,
        category: holds,
        score: SCORE,
        reasons: [`The file’s “${tier}” field`],
      };
    }),
};
