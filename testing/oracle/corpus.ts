// The oracle's small project. It is fiction. A row has five slots, with a name in the second and
// the fourth, so that the words beside a replacement tell where it starts and ends.
import { loadNameStock } from '@/lib/pseudonyms/data/name-stock';
import { loadAssetFromDisk } from '@/lib/system/assets';
import { eaf } from '../formats/samples';

/** Each as it is typed and as it is corrected, with the category in which people hide it. */
const NAMES = [
  ['Marlena', 'Marleena', 'person'],
  ['Pieter', 'Peter', 'person'],
  ['Oskar', 'Oscar', 'person'],
  ['Ida Roth', 'Ida Rothe', 'person'],
  ['Zwolle', 'Zwole', 'place'],
  ['Bubbles', 'Bubles', 'other'],
  ['zubzub', 'zubzubb', 'other'],
  ['Gjallarhorn', 'Gjalarhorn', 'clan'],
  ['my sister', 'my sisters', 'other'],
].map(([typed, respelt, category]) => ({ typed, respelt, category }));

export const ALL_SPELLINGS = NAMES.flatMap(({ typed, respelt }) => [typed, respelt]);
export const nameOf = (words: string) =>
  NAMES.find(({ typed, respelt }) => words === typed || words === respelt);
export const isOrdinary = (words: string) => words.startsWith('my ');

export const NAME_SLOTS = [1, 3];

/** `misheard` is another name, which a correction may put in the first one's place. */
function row(text: string, misheard: string) {
  return { slots: text.split('|'), misheard };
}

/** A correction covers these slots: in every second row all, else the first name and its neighbours. */
export const windowOf = (row: number) => (row % 2 ? { from: 0, to: 2 } : { from: 0, to: 4 });

export const DOCUMENTS = [
  {
    fileName: 'visit.txt',
    rows: [
      row('then|Marlena|greeted|Pieter|warmly', 'Oskar'),
      row('later|Bubbles|teased|my sister|again', 'Marlena'),
      row('once|Ida Roth|left|Zwolle|early', 'Pieter'),
    ],
  },
  {
    fileName: 'Pieter talks.txt',
    rows: [
      row('maybe|my sister|called|zubzub|twice', 'Ida Roth'),
      row('sadly|Peter|missed|Gjallarhorn|today', 'Bubbles'),
      row('still|Oskar|trusts|Ida Roth|fully', 'Marlena'),
    ],
  },
  {
    fileName: 'field.eaf',
    rows: [
      row('often|Pieter|visits|Zwolle|alone', 'Oskar'),
      row('here|zubzub|joined|Marlena|gladly', 'Gjallarhorn'),
      row('soon|Gjallarhorn|found|Bubbles|asleep', 'Pieter'),
    ],
    translations: [
      'souvent|Pieter|parcourt|Zwolle|seul',
      'ici|zubzub|rejoint|Marlena|volontiers',
      'ensuite|Gjallarhorn|trouve|Bubbles|endormi',
    ].map((text) => text.split('|')),
  },
];

/** Half of the names that Sotto would invent first. They stand in a document that nobody works on. */
export const BYSTANDERS = Object.values((await loadNameStock('en', loadAssetFromDisk)).offered)
  .flatMap((names) => names.slice(0, 32).filter((_, at) => at % 2))
  .filter((name) => !ALL_SPELLINGS.join(' ').split(' ').includes(name));

function sourceOf({ rows, translations }: (typeof DOCUMENTS)[0]) {
  const lines = rows.map(({ slots }) => slots.join(' '));
  if (!translations) return lines.join('\n\n');
  return eaf([
    { id: 'speech', rows: lines.map((text, at) => [text, at * 2000, at * 2000 + 1500]) },
    {
      ...{ id: 'word', parent: 'speech', type: 'symsub' },
      rows: rows.flatMap(({ slots }, at) => slots.map((word) => [word, at])),
    },
    {
      ...{ id: 'translation', parent: 'speech', type: 'assoc' },
      rows: translations.map((slots, at) => [slots.join(' '), at]),
    },
  ]);
}

/** The documents' files, and last the bystanders'. */
export const FILES: [name: string, text: string][] = [
  ...DOCUMENTS.map((document) => [document.fileName, sourceOf(document)]),
  ['guests.txt', BYSTANDERS.join(', ')],
];
