/** What a word list says of a word. An entry is a string of these letters. */
export const TAG = {
  /** An ordinary word of the language. */
  common: 'c',
  /** An ordinary word that only large dictionaries have. */
  rare: 'r',
  noun: 'n',
  adjective: 'a',
  verb: 'v',
  /** An ordinary word of any other class. */
  particle: 'f',
  personNoun: 'j',
  placeNoun: 'l',
  groupNoun: 'k',
  abbreviation: 'b',
  /** Seen in lower case in text from the web. */
  seenLower: 'w',
  /** Seen in text from the web, but never in lower case. */
  seenCapitalised: 'W',
  /** Written with a capital more often than not in subtitles. */
  mostlyCapitalised: 'C',
  /** A frequent English word, in the list for all languages. */
  english: 'e',
  given: 'G',
  surname: 'S',
  patronymic: 'T',
  /** On a large list that mixes given names and surnames. */
  personal: 'H',
  /** Among the most frequent names of a country, or a famous person's. */
  wellKnown: 'F',
  /** A place of under 15,000 people, or of unknown size. */
  village: 'V',
  town: 'P',
  /** A place of 200,000 people or more, a region or a country. */
  city: 'M',
  organisation: 'O',
  /** A proper noun of unknown kind. */
  proper: 'N',
  /** *Finnish*, *Parisian* */
  demonym: 'D',
  /** The first words of a longer entry. */
  continues: '+',
} as const;

/** Bands of frequency, from the most frequent. `RANK_LIMITS` has the last rank of each. */
export const SPOKEN_BANDS = '01234';
export const WRITTEN_BANDS = '56789';
export const RANK_LIMITS = [300, 1500, 5000, 15_000, Infinity];

export const PERSON_TAGS = TAG.given + TAG.surname + TAG.patronymic + TAG.personal;
export const PLACE_TAGS = TAG.village + TAG.town + TAG.city;
/** Ends the key of a stem, which counts only with an ending after it. */
export const STEM_MARK = '-';

export function hasAny(tags: string, wanted: string): boolean {
  for (const tag of wanted) if (tags.includes(tag)) return true;
  return false;
}

/** The tags of several entries, each once and in a fixed order. */
export function mergeTags(...entries: string[]): string {
  return [...new Set(entries.join(''))].sort().join('');
}
