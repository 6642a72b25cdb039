import { endingsOf } from '../endings';
import type { Language } from '../language';
import { cues } from './cues';
import { grammar } from './grammar';
import { reviewWords } from './review-page';
import { wording } from './wording';

export const spanish: Language = {
  tag: 'es',
  name: 'Spanish',
  wordList: 'es',
  nameLists: 'es',
  loadPatterns: async () => (await import('./patterns')).patterns,
  endings: endingsOf(),
  cues,
  numerals: {
    // The variants of 5, 7 and 9 are those of *quin-ientos*, *sete-cientos* and *nove-cientos*.
    small: `un/ún/primer dos/dós tres/trés cuatro cinco/quin seis/séis siete/sete ocho nueve/nove
      diez/dieci once doce trece catorce quince`,
    tens: 'veint treint cuarent cincuent sesent setent ochent novent',
    hundred: 'cien/ient',
    thousand: 'mil',
  },
  wording,
  grammar,
  naming: { hasTwoSurnames: true },
  // The voice `es` is Castilian, and says *cinco* with a sound that no other region has.
  voiceIn: (region) => (region === 'ES' ? undefined : 'es-419'),
  reviewWords,
};
