// What the endings of one word say, by the same rules that fit a replacement to its sentence.
import { languageFor, morphologyOf } from '@/lib/languages';
import type { LoadAsset } from '@/lib/model/assets';
import { InputError } from '@/lib/model/errors';
import { wordKey, wordsIn } from '@/lib/text/keys';
import { loadNameStock } from './data/name-stock';
import { withoutEnding } from './name-words';

export interface WordForm {
  base: string;
  /** Whether the base is on Sotto's lists of names. If not, it is guessed from the ending. */
  known: boolean;
  /** For a word that is not known, the other bases that its ending allows. */
  alternatives: string[];
  /** Null where the form does not show one. */
  case: string | null;
  /** Number, case and possessor, in Giella's tags. */
  tags: string[];
}

/** The base with the word's own letters, as far as the two agree. */
function speltLike(word: string, base: string): string {
  if (!/\p{Ll}/u.test(word)) return base.toUpperCase();
  let shared = word.length;
  while (shared > 0 && !base.startsWith(wordKey(word.slice(0, shared)))) shared--;
  const stem = word.slice(0, shared);
  return stem + base.slice(wordKey(stem).length);
}

/** `before` is the text in front of the word, in which a preposition may decide its case. */
export async function wordFormOf(
  { word: original, before = '', language }: { word: string; before?: string; language: string },
  loadAsset: LoadAsset,
): Promise<WordForm> {
  const bare = withoutEnding(original.normalize());
  const word = wordsIn(bare).at(-1);
  if (!word || /\s/.test(bare)) throw new InputError('Give one word.');
  const { nameLists, grammar } = languageFor(language);
  const names = await loadNameStock(nameLists, loadAsset);
  const { basesOf, guessBase } = morphologyOf(language);
  const key = wordKey(word);
  const guess = guessBase(key);
  const listed = [guess, ...basesOf(key)].find(names.knows);
  const base = listed ?? guess;
  const slot = {
    ...{ before: before && `${before.trimEnd()} `, original, after: '' },
    ...{ bases: [base], seen: [base, key], names },
    animate: names.isGiven(base) || names.isSurname(base),
  };
  const tags = grammar.tagsOf?.(slot) ?? [];
  const at = bare.lastIndexOf(word);
  const spelt = (each: string): string =>
    each === key ? bare : bare.slice(0, at) + speltLike(word, each);
  return {
    base: spelt(base),
    known: !!listed,
    alternatives: listed
      ? []
      : basesOf(key)
          .filter((each) => each !== base)
          .map(spelt),
    case: tags.find((tag) => !/^(?:Sg|Pl|Px.*)$/.test(tag)) ?? null,
    tags,
  };
}
