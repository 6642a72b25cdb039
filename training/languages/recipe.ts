import type { NameKind } from '@/lib/pseudonyms/data/name-stock';
import type { WordList } from '../lexicons/word-list';

/** Where a language's lists of words, names and places come from. */
export interface ListRecipe {
  wordList(): WordList;

  /** Everyday given names, offered before those of the packages, which have many rare ones. */
  usualNames?: Partial<Record<NameKind, string>>;
  /** Its names, the most frequent first. Without this, they are Faker's. */
  names?(): Record<NameKind, string[]>;
  /** Surnames that are offered before Faker's, the most frequent first. */
  frequentSurnames?(): string[];
  /** Whether Sotto can inflect a name correctly. No other is offered as an invented name. */
  canInflect?(name: string, kind: NameKind): boolean;
  /** Places whose dictionary forms the grammar needs, in order to read their endings. */
  inflectedPlaces?(): string[];

  /** The ISO codes of the countries where it is spoken. */
  home: string;
  /** What people call a country beside its official name, by its ISO code. */
  countryNames: Record<string, string[]>;
  /**
   * A regular expression for the keys of nationalities and languages. White space in it is ignored.
   * `languages` are the keys of what the language calls every language.
   */
  nationalities(languages: readonly string[]): string;
}
