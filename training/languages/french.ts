import { TAG } from '@/lib/detect/lexicon/tags';
import { linesOf, packageFile, packageJson, zxcvbn } from '../lexicons/sources';
import { isCapitalisedWord, WordList } from '../lexicons/word-list';

export function french(): WordList {
  const list = new WordList();
  list.addBasics('fr', /^(FR|BE|CH|LU|MC)$/);
  list.addWords(zxcvbn('fr', 'firstnames'), TAG.given);
  list.addWords(packageJson('an-array-of-french-words/index.json'), TAG.common);
  for (const line of linesOf(packageFile('dictionary-fr/index.dic'))) {
    const [word = '', flags = ''] = line.split('/');
    if (isCapitalisedWord(word))
      list.add([word], /\p{Ll}/u.test(word) ? TAG.proper : TAG.abbreviation);
    // The first flag names the pattern of inflection: S and X a plural, F and W a feminine.
    else if (/^[SX]/.test(flags)) list.addWords([word], TAG.common + TAG.noun);
    else if (/^[FW]/.test(flags)) list.addWords([word], TAG.common + TAG.adjective);
    else list.addWords([word], TAG.common);
  }
  list.addWebWords('fra');
  return list;
}
