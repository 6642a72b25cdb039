import type { Language } from '../language';
import { cues } from './cues';
import { endings } from './endings';
import { grammar } from './grammar';
import { inflectFinnish } from './inflect';
import { reviewWords } from './review-page';
import { wording } from './wording';

const CASES_OF_NAMES = ['Gen', 'Par', 'Ela', 'Ill', 'Ade', 'Abl', 'All'] as const;

export const finnish: Language = {
  tag: 'fi',
  name: 'Finnish',
  declinesNames: true,
  wordList: 'fi',
  nameLists: 'fi',
  isInModel: true,
  loadPatterns: async () => (await import('./patterns')).patterns,
  endings,
  cues,
  numerals: {
    small: 'yks/yhde kaks/kahde kolm neljä viis/viide kuus/kuude seitsemä kahdeksa yhdeksä kymmene',
    hundred: 'sata',
    thousand: 'tuhat',
    timesTen: 'kymmentä/kymmenen/kyt/kymppi',
    plusTen: 'toista',
  },
  wording,
  grammar,
  naming: {
    formsOf: (name) => CASES_OF_NAMES.map((each) => inflectFinnish(name, { case: each }, true)),
  },
  reviewWords,
};
