import { columnLetters } from '@/lib/formats/tables/table';
import { nounOf } from '@/lib/languages/wording';
import type { BuiltInCategory } from '@/lib/model/category';
import type { StrategyFactory } from './strategy';

/** As courts do: `A`, `B`, … `AA` for persons, and `place A` for the rest. */
export const letter: StrategyFactory =
  ({ language: { wording } }) =>
  ({ label: { category, number }, slot }) => {
    const letters = columnLetters(number - 1);
    if (category === 'person') return { phrase: { kind: 'label', head: letters } };
    if (!Object.hasOwn(wording.categories, category)) {
      return { phrase: { kind: 'label', head: `${category} ${letters}` } };
    }
    const noun = wording.categories[category as BuiltInCategory];
    const phrase = nounOf(noun, { tail: ` ${letters}`, article: 'definite' });
    // “The company Acme” has its noun already.
    const isSaid = slot.before.toLowerCase().endsWith(` ${phrase.head.toLowerCase()} `);
    return { phrase: isSaid ? { kind: 'label', head: letters } : phrase };
  };
