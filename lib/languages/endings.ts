// How the forms of a name are told to be one name. All words here are keys.
import { memoised } from '@/lib/model/memoised';
import { listedWords } from '@/lib/text/words';

/** Nothing shorter is left of a word when an ending is taken off. */
export const MIN_STEM_LETTERS = 3;

/** From a form to its dictionary form. Entities, repeats and the leak check go by this. */
export interface Morphology {
  /** The key itself, and then every dictionary form that it may be a form of. */
  basesOf(key: string): string[];
  /** The dictionary form where the ending leaves little doubt, else the key. */
  guessBase(key: string): string;
}

/**
 * The quicker view of the same endings, for recognisers, which read every word of a text. Word
 * lists and the name model are built with it, so a change to its answers means building them again.
 */
export interface Stemmer {
  /** The word, and what is left of it without each ending that it might have. */
  stemsOfWord(key: string): string[];
  /** The stems that a name in its dictionary form takes endings on, the name itself included. */
  stemsOfName(key: string): string[];
  /** One stem for a word, by which its other forms in a document are counted. */
  roughStem(key: string): string;
  /** Set if the word list holds rough stems, since the language has too many forms to list. */
  listsStems?: boolean;
  /** The foreign name that a stem may be of, where the language reshapes one to give it an ending. */
  foreignNameOf?(stem: string): string;
  /** The stem of a name that was typed in Latin letters, for a language that uses others. */
  romanisedStemOf?(key: string): string;
}

export type Endings = Morphology & Stemmer;

/** What a language says of its endings, once for both views. */
export interface EndingRules extends Partial<Omit<Stemmer, 'stemsOfWord'>> {
  /** The endings that names take, as they are spelled. */
  suffixes?: readonly string[];
  /** Matches a particle that may follow any ending. */
  clitic?: RegExp;
  /** The dictionary forms that a key may be an inflected form of, the likeliest first. */
  analyse?(key: string): string[];
  /** The dictionary form of a name that no list has, where its ending is hard to mistake. */
  clearBaseOf?(key: string): string | undefined;
  /** Frequent names that only look inflected, as *Andreas* looks like a form of *Andrea*. */
  uninflected?: string;
}

function stemmerOf({ suffixes = [], clitic }: EndingRules): Stemmer['stemsOfWord'] {
  const endings = new Set(suffixes);
  const longest = Math.max(0, ...suffixes.map(({ length }) => length));
  return (key) => {
    const bare = clitic ? key.replace(clitic, '') : key;
    const forms = bare !== key && bare.length >= MIN_STEM_LETTERS ? [key, bare] : [key];
    const stems = [...forms];
    for (const form of forms) {
      const most = Math.min(longest, form.length - MIN_STEM_LETTERS);
      for (let length = 1; length <= most; length++)
        if (endings.has(form.slice(-length))) stems.push(form.slice(0, -length));
    }
    return stems;
  };
}

/** Without rules, the endings of a language that does not inflect names. */
export function endingsOf(rules: EndingRules = {}): Endings {
  const { analyse, clearBaseOf, stemsOfName, listsStems, foreignNameOf, romanisedStemOf } = rules;
  const uninflected = new Set(listedWords(rules.uninflected));
  return {
    basesOf: memoised((key) =>
      analyse && !uninflected.has(key) ? [...new Set([key, ...analyse(key)])] : [key],
    ),
    guessBase: memoised((key) => (!uninflected.has(key) && clearBaseOf?.(key)) || key),
    stemsOfWord: stemmerOf(rules),
    stemsOfName(key) {
      const stems = stemsOfName?.(key).filter(({ length }) => length >= MIN_STEM_LETTERS) ?? [];
      return [...new Set([key, ...stems])];
    },
    roughStem: rules.roughStem ?? ((key) => key),
    listsStems,
    foreignNameOf,
    romanisedStemOf,
  };
}

/** A pattern, and what takes the place of its match. */
export type Rewrite = readonly [pattern: RegExp, replacement: string];

/** The word as each rule that fits it would have it. */
export function rewrites(word: string, rules: readonly Rewrite[]): string[] {
  return rules.filter(([pattern]) => pattern.test(word)).map((rule) => word.replace(...rule));
}

/** The word after the first rule that fits it, or as it is. */
export function rewritten(word: string, rules: readonly Rewrite[]): string {
  const rule = rules.find(([pattern]) => pattern.test(word));
  return rule ? word.replace(...rule) : word;
}
