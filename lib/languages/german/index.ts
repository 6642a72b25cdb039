import type { Language } from '../language';
import { cues } from './cues';
import { endings } from './endings';
import { grammar } from './grammar';
import { reviewWords } from './review-page';
import { wording } from './wording';

export const german: Language = {
  tag: 'de',
  name: 'German',
  capitalisesNouns: true,
  wordList: 'de',
  nameLists: 'de',
  isInModel: true,
  loadPatterns: async () => (await import('./patterns')).patterns,
  endings,
  cues,
  numerals: {
    small: `ein zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn
      sechzehn siebzehn achtzehn neunzehn`,
    tens: 'zwanzig dreissig vierzig fünfzig sechzig siebzig achtzig neunzig',
    hundred: 'hundert',
    thousand: 'tausend',
  },
  wording,
  grammar,
  reviewWords,
};
