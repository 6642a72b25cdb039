// Which of many names a shorter or inflected one may be a form of, without trying them all.
import { addTo } from '@/lib/text/occurrence';
import { spellingsOf } from '@/lib/text/resemblance';
import { isInitial, type NameWord, type ParsedName } from './name-match';

/**
 * Gives the candidates for a name's fuller form: those that have a match for each of its whole
 * words, or else for its first initial.
 */
export type Bearers<T> = (name: ParsedName) => T[];

/** The keys of the words that some word may be a form of, and the names that have one of them. */
interface Bases<T> {
  keys: Set<string>;
  names: T[];
}

export function bearersAmong<T extends ParsedName>(names: readonly T[]): Bearers<T> {
  const byKey = new Map<string, T[]>();
  const byMatchKey = new Map<string, NameWord[]>();
  for (const name of names) {
    for (const word of name.words) {
      const own = byKey.get(word.key);
      if (!own) for (const matchKey of word.asBase) addTo(byMatchKey, matchKey, word);
      if (own?.at(-1) !== name) addTo(byKey, word.key, name);
    }
  }
  const known = new Map<NameWord, Bases<T>>();
  function basesOf(word: NameWord): Bases<T> {
    let bases = known.get(word);
    if (!bases) {
      const keys = new Set(
        [...word.asForm]
          .flatMap((matchKey) => byMatchKey.get(matchKey) ?? [])
          .map(({ key }) => key),
      );
      const lists = Array.from(keys, (key) => byKey.get(key)!);
      bases = { keys, names: lists.length === 1 ? lists[0]! : [...new Set(lists.flat())] };
      known.set(word, bases);
    }
    return bases;
  }
  let byInitials: Map<string, T[]> | undefined;
  function withInitials({ words }: ParsedName): T[] {
    if (!byInitials) {
      byInitials = new Map();
      for (const name of names) {
        const initials = name.words[0]
          ? spellingsOf(name.words[0].key).map((each) => each[0])
          : [''];
        for (const initial of new Set(initials))
          addTo(byInitials, `${initial} ${name.words.length}`, name);
      }
    }
    return byInitials.get(`${words[0]?.key ?? ''} ${words.length}`) ?? [];
  }

  return (name) => {
    const all = name.words.filter((word) => !isInitial(word)).map(basesOf);
    if (all.length === 0) return withInitials(name);
    const rarest = all.reduce((a, b) => (b.names.length < a.names.length ? b : a));
    return all.reduce(
      (left, { keys }) =>
        keys === rarest.keys
          ? left
          : left.filter(({ words }) => words.some(({ key }) => keys.has(key))),
      rarest.names,
    );
  };
}
