import { keysIn, morphologyOf } from '@/lib/text/keys';
import { type KomiReading, komiReadings } from './endings';
import { type Language, plainText, type Slot } from '../grammar';
import { russian } from '../russian/grammar';

function read({ original, bases, names }: Slot): KomiReading | undefined {
  const word = keysIn(original).at(-1) ?? '';
  const guess = morphologyOf('kpv').guessBase(word);
  const isBase = (key: string): boolean =>
    bases.includes(key) || key === guess || (!names?.knows(word) && !!names?.knows(key));
  return komiReadings(word).find((reading) => reading.bases.some(isBase));
}

/** Descriptions are in Russian, which Komi speakers use for dates and offices too. */
export const komi: Language = {
  ...russian,

  fit(phrase, slot) {
    const reading = read(slot);
    if (!reading || !['name', 'noun', 'text'].includes(phrase.kind))
      return russian.fit(phrase, slot);
    if (phrase.kind !== 'name') {
      return { text: plainText(phrase), doubt: 'The Komi ending of the original is left out.' };
    }
    const stem = /^[ӧыэ]/.test(reading.suffix) ? phrase.head.replace(/ь$/, '') : phrase.head;
    return { text: stem + reading.suffix };
  },

  tagsOf: (slot) => read(slot)?.tags ?? [],
};
