// Scores proposals against labelled spans, as docs/detection.md describes.
import { languageFor, titlesIn } from '@/lib/languages';
import type { Category } from '@/lib/model/category';
import { contains, overlaps, type Range } from '@/lib/model/range';
import { hasCapital, wordsOf } from '@/lib/text/words';
import type { LabelledDocument, Span } from '@/training/corpora';

const NAME_CATEGORIES = ['person', 'place', 'organisation'];
const FRENCH_TITLE = /^(M|MM|Me)$/;

export type Measure = 'persons' | 'places' | 'direct' | 'quasi' | 'precision';

/** One thing that counts towards a measure. */
export interface Outcome extends Range {
  measure: Measure;
  isRight: boolean;
}

function measuresOf({ type, identifier }: Span): Measure[] {
  const byType = { PERSON: 'persons', PLACE: 'places' } as Record<string, Measure>;
  const byRisk = { DIRECT: 'direct', QUASI: 'quasi' } as Record<string, Measure>;
  return [byType[type], byRisk[identifier ?? '']].filter((measure) => measure !== undefined);
}

/** The words that count are chosen by the labelled text, also where it was searched in lower case. */
export function outcomesOf(
  { text, spans }: LabelledDocument,
  proposals: readonly (Range & { category: Category })[],
  language: string,
): Outcome[] {
  const { isTitle } = titlesIn(languageFor(language));
  const words = wordsOf(text).map((range) => ({
    ...range,
    text: text.slice(range.start, range.end),
  }));
  const found = spans.flatMap((span) => {
    const own = words
      .filter((word) => overlaps(word, span))
      .filter((word, at) => !isTitle(word.text) && !(at === 0 && FRENCH_TITLE.test(word.text)));
    const telling = own.filter((word) => hasCapital(word.text) || /\d/.test(word.text));
    const needed = telling.length > 0 ? telling : own;
    const isRight = needed.every((word) => proposals.some((proposal) => contains(proposal, word)));
    return measuresOf(span).map((measure) => ({
      start: span.start,
      end: span.end,
      measure,
      isRight,
    }));
  });
  const names = proposals.filter(({ category }) => NAME_CATEGORIES.includes(category));
  const proposed = words
    .filter((word) => names.some((name) => overlaps(name, word)))
    .map(({ start, end }): Outcome => {
      const isRight = spans.some((span) => overlaps(span, { start, end }));
      return { start, end, measure: 'precision', isRight };
    });
  return [...found, ...proposed];
}
