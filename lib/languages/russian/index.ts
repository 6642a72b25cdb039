import type { Language } from '../language';
import { cues } from './cues';
import { endings } from './endings';
import { grammar } from './grammar';
import { naming } from './naming';
import { reviewWords } from './review-page';
import { wording } from './wording';

export const russian: Language = {
  tag: 'ru',
  name: 'Russian',
  isCyrillic: true,
  declinesNames: true,
  wordList: 'ru',
  nameLists: 'ru',
  isInModel: true,
  loadPatterns: async () => (await import('./patterns')).patterns,
  endings,
  cues,
  numerals: {
    small: `один/одного/перв два/две/двух/втор три/трех/трет четыр/четверт пят шест сем/седьм
      восем/восьм девят десят одиннадцат двенадцат тринадцат четырнадцат пятнадцат шестнадцат
      семнадцат восемнадцат девятнадцат`,
    tens: `двадцат тридцат сорок пятьдесят/пятидесят шестьдесят/шестидесят семьдесят/семидесят
      восемьдесят/восьмидесят девяност`,
    hundred: 'сот',
    thousand: 'тысяч',
  },
  wording,
  grammar,
  naming,
  reviewWords,
};
