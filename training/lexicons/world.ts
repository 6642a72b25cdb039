import { TAG } from '@/lib/detect/lexicon/tags';
import { skeletonOf } from '@/lib/text/resemblance';
import { addFamousNames, scowl } from '../languages/english';
import { fakerNames, linesOf, packageFile, regions, towns, villages, zxcvbn } from './sources';
import { placeTag, WordList } from './word-list';

const FREQUENT_SURNAMES = 10_000;

function isLatinOrCyrillic(name: string): boolean {
  return /^[\p{sc=Latin}\p{sc=Cyrillic}\p{P} ]+$/u.test(name);
}

/** Names under their sound, so that *Ульяна* finds *Ulyana*. */
export function world(): WordList {
  const list = new WordList(skeletonOf);
  list.addWords(linesOf(packageFile('humannames/list.txt')), TAG.personal);
  const { given, surnames } = fakerNames(/./);
  list.addWords(given.filter(isLatinOrCyrillic), TAG.given);
  list.addWords(surnames.filter(isLatinOrCyrillic), TAG.surname);
  for (const language of ['en', 'de', 'fr']) {
    list.addWords(zxcvbn(language, 'firstnames'), TAG.given);
    list.addWords(zxcvbn(language, 'lastnames').slice(0, FREQUENT_SURNAMES), TAG.surname);
  }
  for (const { name, population } of villages()) list.add([name], placeTag(population));
  for (const { otherNames, population } of towns()) {
    // Exonyms such as Londres and Lontoo. Among them are many rare spellings, so they count less.
    if (placeTag(population) === TAG.city)
      list.addWords(otherNames.filter(isLatinOrCyrillic), TAG.village);
  }
  list.add(regions('en'), TAG.city);
  addFamousNames(list);
  list.addWords(scowl('words', 10, 20), TAG.english);
  return list;
}
