import { languageFor, titlesIn } from '@/lib/languages';
import { groupBy } from '@/lib/model/group-by';
import type { TextRange } from '@/lib/model/mention';
import { overlaps } from '@/lib/model/range';
import type { Segment } from '@/lib/model/segment';
import { fold, foldedWords, wordsOf } from '@/lib/text/words';

const CAPITALISED = /^\p{Lu}.*\p{Ll}/u;
const SENTENCE_GOES_ON = /[\p{L}\p{N},;]\s+$/u;
const CONTEXT_CHARACTERS = 60;
const MAX_EXAMPLES = 3;

export interface UnknownWord {
  word: string;
  count: number;
  examples: { before: string; after: string }[];
}

/** Gathers, over a project's documents, the capitalised words that nothing recognised. */
export class UnknownWords {
  private readonly words = new Map<string, UnknownWord>();
  private readonly insideSentence = new Set<string>();
  private readonly inLowerCase = new Set<string>();

  add(segments: readonly Segment[], proposals: readonly TextRange[]): void {
    const proposed = groupBy(proposals, ({ segmentId }) => segmentId);
    for (const { id, text, hidden, role, parentId } of segments) {
      const repeatsItsParent = parentId && role && role !== 'translation' && role !== 'note';
      if (hidden || role === 'tag' || repeatsItsParent) continue;
      for (const range of wordsOf(text)) {
        const word = text.slice(range.start, range.end);
        const key = fold(word);
        if (word === word.toLowerCase()) this.inLowerCase.add(key);
        if (!CAPITALISED.test(word) || proposed.get(id)?.some((each) => overlaps(each, range)))
          continue;
        const before = text.slice(Math.max(0, range.start - CONTEXT_CHARACTERS), range.start);
        if (SENTENCE_GOES_ON.test(before)) this.insideSentence.add(key);
        const entry = this.words.get(key) ?? { word, count: 0, examples: [] };
        this.words.set(key, entry);
        if (entry.count++ < MAX_EXAMPLES) {
          entry.examples.push({
            before,
            after: text.slice(range.end, range.end + CONTEXT_CHARACTERS),
          });
        }
      }
    }
  }

  /**
   * The most frequent first, without the words of `settled` names. A word that has its capital
   * only at the start of a sentence is left out if it also occurs in lower case.
   */
  list(settled: readonly string[], language = 'und'): UnknownWord[] {
    const { isTitle } = titlesIn(languageFor(language));
    const known = new Set(settled.flatMap(foldedWords));
    return [...this.words]
      .filter(([key]) => !known.has(key) && !isTitle(key))
      .filter(([key]) => this.insideSentence.has(key) || !this.inLowerCase.has(key))
      .map(([, entry]) => ({ ...entry }))
      .sort((a, b) => b.count - a.count || a.word.localeCompare(b.word));
  }
}
