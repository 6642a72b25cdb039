import { foldedWords } from './words';

/** Says whether a folded word occurs in the texts. They are read when it is first asked. */
export function vocabularyOf(texts: () => readonly string[]): (word: string) => boolean {
  let words: Set<string> | undefined;
  function read(): Set<string> {
    const all = new Set<string>();
    for (const text of texts()) for (const word of foldedWords(text)) all.add(word);
    return all;
  }
  return (word) => (words ??= read()).has(word);
}
