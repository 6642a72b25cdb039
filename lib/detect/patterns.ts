import type { RecogniserFactory } from './recogniser';

const SCORE = 0.8;
const MONTH =
  'January|February|March|April|May|June|July|August|September|October|November|December';
const PATTERNS = [
  {
    category: 'contact',
    reason: 'An e-mail address',
    pattern: /(?<![\w.+-])[\w.+-]+@[\w-]+(\.[\w-]+)+/g,
  },
  { category: 'contact', reason: 'A phone number', pattern: /(?:\+|\b0)\d[\d ()-]{6,18}\d/g },
  {
    category: 'date',
    reason: 'A date',
    pattern: new RegExp(`\\b\\d{1,2} (${MONTH})( \\d{4})?`, 'g'),
  },
  { category: 'date', reason: 'A year', pattern: /\b(19|20)\d\d\b/g },
  {
    category: 'person',
    reason: 'Capitalised inside a sentence',
    pattern: /(?<=[\p{Ll},] )\p{Lu}\p{Ll}+( \p{Lu}\p{Ll}+)*/gu,
  },
];

export const patternRecogniser: RecogniserFactory = () => ({
  id: 'patterns',
  recognise: (segments) =>
    segments.flatMap(({ id, text }) =>
      PATTERNS.flatMap(({ category, reason, pattern }) =>
        Array.from(text.matchAll(pattern), ({ 0: match, index: start }) => {
          return {
            segmentId: id,
            start,
            end: start + match.length,
            category,
            score: SCORE,
            reasons: [reason],
          };
        }),
      ),
    ),
});
