import { keysIn } from '@/lib/text/keys';
import { type Grammar, plainText, type Slot } from '../grammar';
import { grammar as russian } from '../russian/grammar';
import { analysesOf, endings, type KomiAnalysis } from './endings';

function endingOf({ original, bases, names }: Slot): KomiAnalysis | undefined {
  const word = keysIn(original).at(-1) ?? '';
  const guess = endings.guessBase(word);
  const isBase = (key: string): boolean =>
    bases.includes(key) || key === guess || (!names?.knows(word) && !!names?.knows(key));
  return analysesOf(word).find((analysis) => analysis.bases.some(isBase));
}

/** A name takes over the Komi ending of the original. All else is fitted as in Russian. */
export const grammar: Grammar = {
  ...russian,

  fit(phrase, slot) {
    const analysis = endingOf(slot);
    if (!analysis || !['name', 'noun', 'text'].includes(phrase.kind))
      return russian.fit(phrase, slot);
    if (phrase.kind !== 'name') {
      return { text: plainText(phrase), doubt: 'The Komi ending of the original is left out.' };
    }
    const stem = /^[ӧыэ]/.test(analysis.suffix) ? phrase.head.replace(/ь$/, '') : phrase.head;
    return { text: stem + analysis.suffix };
  },

  tagsOf: (slot) => endingOf(slot)?.tags ?? [],
};
