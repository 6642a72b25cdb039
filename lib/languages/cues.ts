import type { Rewrite } from './endings';
import type { KinKind, OrganisationKind } from './wording';

/**
 * The words by which a language tells what a hidden mention means: a title, a relative, a hospital,
 * an age in months. Strings are lists of folded words. Patterns are matched in any case.
 */
export interface Cues {
  titles?: {
    female?: string;
    male?: string;
    neutral?: string;
    /** Those of them after which a name of one word is a surname. */
    beforeSurname?: string;
  };
  /** The ends of keys by which the parts of a person's name are told apart. */
  names?: { surname?: RegExp; patronymic?: RegExp; feminineGivenName?: RegExp };

  /** Dictionary forms. */
  kin?: Partial<Record<KinKind, string>>;
  /** The end of a plural word for kin. */
  kinPlural?: RegExp;
  /** A first word that is joined to the next with a hyphen, and listed in `kin` without one. */
  kinPrefix?: RegExp;

  /** What an organisation's own name says of its kind. */
  organisations?: Partial<Record<OrganisationKind, RegExp>>;
  /** The stems of verbs before the name of a university, and of an employer. */
  studying?: RegExp;
  working?: RegExp;

  /** Found anywhere in an age, to tell its unit. */
  ageUnits?: Record<'year' | 'month' | 'week' | 'day', RegExp>;
  /** The words for “years old”. They say nothing of the person, and so may stay. */
  yearsOld?: RegExp;
  /** Makes those words agree with a band of ages, where they would tell the last digit of the age. */
  yearsOldAfterBand?: Rewrite;
  /** The verbs of “she was six”. */
  copula?: RegExp;

  /** Found anywhere in a date that names a whole decade. */
  decade?: RegExp;
  /** The ends of the months' names. */
  month?: RegExp;
  /** The last word of a length of time. */
  duration?: RegExp;
}
