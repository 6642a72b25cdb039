import type { Cues } from './cues';
import type { Endings } from './endings';
import type { Gender, Grammar } from './grammar';
import type { Numerals } from './numerals';
import type { Pattern } from './pattern';
import type { ReviewWords } from './review-words';
import type { Wording } from './wording';

/** All that Sotto knows about a language. Code outside its folder asks this, and never its tag. */
export interface Language {
  tag: string;
  /** Other tags that people use for it. Regions need no mention: `en` serves for `en-GB`. */
  otherTags?: readonly string[];
  /** In English. A language without a name is not offered for a new project. */
  name?: string;
  isCyrillic?: boolean;
  /** Set where every noun has a capital, so that a capital is no sign of a name. */
  capitalisesNouns?: boolean;
  /** Set where a name has a case ending in most sentences. */
  declinesNames?: boolean;

  /** The name of its list in `public/lexicons/`. Without one, only the world's names are known. */
  wordList?: string;
  /** The name of its lists of names and places in `public/pseudonyms/`. */
  nameLists: string;
  /** The name of its Constraint Grammar in `public/packs/`. */
  rulePack?: string;
  /** Whether Sotto's name model was trained on it. */
  isInModel?: boolean;
  /** Loaded on demand, since hundreds of regular expressions are slow to build. */
  loadPatterns?(): Promise<Pattern[]>;

  endings: Endings;
  cues: Cues;
  numerals: Numerals;
  wording: Wording;
  grammar: Grammar;
  naming?: Naming;

  /** The eSpeak NG voice with which a region's speech is aligned, where its tag does not lead to it. */
  voiceIn?(region: string): string | undefined;
  /** The page for community reviewers, in this language. */
  reviewWords?: ReviewWords;
}

/** How people's names are built, as far as inventing one needs it. */
export interface Naming {
  /** The forms in which a name would show in a text, beside the name itself. */
  formsOf?(name: string): string[];
  /** Set where a person has a surname from each parent. */
  hasTwoSurnames?: boolean;
  /** For a language in which a surname shows its bearer's gender. */
  genderedSurnames?: {
    feminineOf(surname: string): string;
    /** What the key of a surname or a patronymic says. */
    genderOf(key: string): Exclude<Gender, 'n'>;
  };
  patronymics?: {
    /** The names from which `of` makes a correct patronymic. */
    fathers: readonly string[];
    of(father: string, gender: Gender): string;
  };
}
