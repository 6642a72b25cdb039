import { addTo } from './occurrence';
import { firstIndex } from './search';
import { foldedWords } from './words';

/** A folded word of a text, or a part of one, with the one that follows it. */
export interface WordPiece {
  key: string;
  next: WordPiece | undefined;
}

/** A text's pieces by their keys. */
export type Pieces = ReadonlyMap<string, readonly WordPiece[]>;

/** Names by their letters alone, so that one pass over a text finds all that it may hold. */
export class Spellings {
  private readonly names = new Map<string, string[]>();
  private readonly keys: string[] = [];
  private isSorted = true;

  add(name: string): void {
    const key = foldedWords(name).join('');
    if (!key) return;
    if (!this.names.has(key)) {
      this.keys.push(key);
      this.isSorted = false;
    }
    addTo(this.names, key, name);
  }

  /** The names that some run of pieces spells, whatever stands between the pieces. */
  spelledIn(pieces: Pieces): Set<string> {
    if (!this.isSorted) this.keys.sort();
    this.isSorted = true;
    const found = new Set<string>();
    const mayGoOn = (letters: string): boolean => {
      for (const name of this.names.get(letters) ?? []) found.add(name);
      return !!this.keys[firstIndex(this.keys, (key) => key > letters)]?.startsWith(letters);
    };
    for (const [key, starts] of pieces) {
      if (!mayGoOn(key)) continue;
      for (let { next } of starts)
        for (let letters = key; next && mayGoOn((letters += next.key));) next = next.next;
    }
    return found;
  }
}
