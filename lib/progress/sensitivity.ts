import { groupBy } from '@/lib/model/group-by';
import type { Mention } from '@/lib/model/mention';
import type { Flagged, Summary } from '@/lib/model/progress';
import { overlapping } from '@/lib/model/range';
import type { Content } from '@/lib/model/segment';
import { indexOf } from '@/lib/model/segment-index';
import { overlapFinder } from '@/lib/text/search';
import { wordsOf } from '@/lib/text/words';

/** In English, French, German, Finnish, Russian and Komi. */
const BIRTH =
  /(?<!\p{L})(?:(?:born|dob|d\.o\.b|née?s?|naissance|geb|s\.(?=\s*\d)|г\.\s?р)(?!\p{L})|birth|geboren|geburts|synty|synny|родил|рожд|чуж)/iu;
const BIRTH_REACH_CHARACTERS = 40;

function isBirthDate(content: Content, { segmentId, start, end, category }: Mention): boolean {
  const segment = indexOf(content).get(segmentId);
  if (category !== 'date' || !segment) return false;
  const near = segment.text.slice(
    Math.max(0, start - BIRTH_REACH_CHARACTERS),
    end + BIRTH_REACH_CHARACTERS,
  );
  return BIRTH.test(near) || BIRTH.test(segment.tier);
}

/** How sensitive a document is. `known` is all that was proposed or kept, hidden or not. */
export function sensitivityOf(
  content: Content,
  hidden: readonly Mention[],
  known: readonly Mention[],
): Pick<Summary, 'hiddenWords' | 'categories' | 'birthDates' | 'health'> {
  const { get, textOf } = indexOf(content);
  const hiddenAt = overlapFinder(hidden);
  const visible = known.filter((mention) => hiddenAt(mention).length === 0);
  function flagged(fits: (mention: Mention) => boolean): Flagged {
    const bySegment = groupBy(visible.filter(fits), ({ segmentId }) => segmentId);
    const places = [...bySegment.values()].flatMap((own) => overlapping(own, (mention) => mention));
    return { hidden: hidden.filter(fits).length, visible: places.length };
  }
  const running = hidden.filter(
    ({ segmentId }) => !get(segmentId)?.hidden && !get(segmentId)?.corrects,
  );
  return {
    hiddenWords: running.reduce((sum, mention) => sum + wordsOf(textOf(mention)).length, 0),
    categories: Object.fromEntries(
      Array.from(
        groupBy(hidden, ({ category }) => category),
        ([category, own]) => [category, own.length],
      ),
    ),
    birthDates: flagged((mention) => isBirthDate(content, mention)),
    health: flagged(({ category }) => category === 'health'),
  };
}
