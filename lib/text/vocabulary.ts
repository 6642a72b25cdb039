import { foldedWords } from './words';

/** Says whether a folded word occurs in the texts. They are read when it is first asked. */
export function vocabularyOf(texts: () => readonly string[]): (word: string) => boolean {
  let words: Set<string> | undefined;
  return (word) => (words ??= new Set(texts().flatMap(foldedWords))).has(word);
}
