import { fold } from './words';

const TITLES = new Set(
  [
    'mr mrs ms miss mx dr prof professor sir dame lady lord',
    'herr herrn frau',
    'mme mlle monsieur madame mademoiselle maître',
    'herra rouva neiti tohtori',
    'господин госпожа товарищ доктор профессор',
  ].flatMap((words) => words.split(' ')),
);

/** Whether a word before a name addresses its bearer, and is no part of the name. */
export function isTitle(word: string): boolean {
  return TITLES.has(fold(word));
}
