import { endingsOf } from '../endings';
import type { Language } from '../language';
import { cues } from './cues';
import { grammar } from './grammar';
import { reviewWords } from './review-page';
import { wording } from './wording';

export const french: Language = {
  tag: 'fr',
  name: 'French',
  wordList: 'fr',
  nameLists: 'fr',
  isInModel: true,
  loadPatterns: async () => (await import('./patterns')).patterns,
  endings: endingsOf(),
  cues,
  numerals: {
    small: `un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize
      dix-sept dix-huit dix-neuf`,
    tens: `vingt trente/trentaine quarante/quarantaine cinquante/cinquantaine soixante/soixantaine
      septante quatre-vingt/huitante nonante`,
    hundred: 'cent',
    thousand: 'mil',
  },
  wording,
  grammar,
  reviewWords,
};
