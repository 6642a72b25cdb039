import { endingsOf } from '../endings';
import type { Language } from '../language';
import { cues } from './cues';
import { grammar } from './grammar';
import { reviewWords } from './review-page';
import { wording } from './wording';

export const english: Language = {
  tag: 'en',
  name: 'English',
  wordList: 'en',
  nameLists: 'en',
  isInModel: true,
  loadPatterns: async () => (await import('./patterns')).patterns,
  endings: endingsOf(),
  cues,
  numerals: {
    small: `one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
      sixteen seventeen eighteen nineteen`,
    tens: `twenty/twenties thirty/thirties forty/forties fifty/fifties sixty/sixties seventy/seventies
      eighty/eighties ninety/nineties`,
    hundred: 'hundred',
    thousand: 'thousand',
    // *Twenty-one* is no pair, but *twenty oh one* is.
    isYearInPairs: (first, second, text) =>
      first >= 18 && first <= 20 && (second >= 10 || first < 20 || /\boh?\b/i.test(text)),
  },
  wording,
  grammar,
  naming: { formsOf: (name) => [`${name}s`] },
  reviewWords,
};
