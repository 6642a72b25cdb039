import { TAG } from '@/lib/detect/lexicon/tags';
import { linesOf, packageFile, packageJson, zxcvbn } from '../lexicons/sources';
import { isCapitalisedWord, WordList } from '../lexicons/word-list';
import type { ListRecipe } from './recipe';

function wordList(): WordList {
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

export const french: ListRecipe = {
  wordList,
  usualNames: {
    female: `Marie Nathalie Isabelle Sylvie Catherine Françoise Valérie Sandrine Sophie Céline Chantal
      Véronique Aurélie Émilie Julie Hélène Claire Élodie Manon Chloé Léa Inès Juliette Pauline Mathilde
      Amélie Agnès Brigitte Corinne Delphine Florence Laure Lucie Margaux Océane Virginie Louise Odile`,
    male: `Jean Pierre Michel Philippe Alain Nicolas Christophe Bernard Laurent Frédéric Éric Julien
      Olivier Sébastien Thierry François Antoine Guillaume Vincent Mathieu Jérôme Didier Bruno Yves
      Étienne Romain Benoît Arnaud Cédric Fabrice Gilles Luc Rémi Serge Xavier Baptiste Damien Loïc`,
  },
  home: 'FR BE CH LU',
  countryNames: { US: ['Amérique'], GB: ['Grande-Bretagne', 'Angleterre'], BA: ['Bosnie'] },
  nationalities: (
    languages,
  ) => `(?:${languages.join('|')}|américain|britannique|belge|suisse|canadien|autrichien|algérien|marocain|tunisien|syrien|
    sénégalais|ivoirien|malien|libanais|indien|brésilien|finlandais|québécois|congolais|serbo)(?:ne|que|e)?s?`,
};
