// The project's index of hidden names. Each document has one entry, made from that document alone,
// so a change costs one entry and the entries can be put together anywhere.
import type { Name } from './entity';

/** Words that someone has hidden, as they stand in the text. */
export interface HiddenName extends Name {
  /** The ids of those whose decisions or rulings hide it. */
  by: string[];
  /** Set for a word in lower case that no dictionary has, such as a nickname. */
  isRare?: true;
  /**
   * Set for a secondary name: one that stands only on tiers which spell out others, as a
   * translation does, or is another name’s spelling before or after a correction.
   */
  isSecondary?: true;
  /** For a secondary name, the spoken names that it stands for. */
  spellsOut?: Name[];
}

/** One of the project's hidden names that may stand in some document. */
export interface NameInDocument extends Pick<HiddenName, keyof Name | 'by' | 'isRare'> {
  /** Set where it was hidden in another document. */
  isElsewhere?: true;
}

/** The names that one document's decisions hide and keep, for the rest of its project. */
export interface DocumentNames {
  /** In the order of their first appearance. */
  hidden: HiddenName[];
  /** Folded words, with the number of places at which someone kept them. */
  kept: [words: string, places: number][];
  /**
   * The folded words of the document that an invented name could be mistaken for, and so must
   * avoid.
   */
  takenWords: string[];
}

export interface IndexEntry extends DocumentNames {
  documentId: string;
  /** When the document was added, in milliseconds since 1970. */
  addedAt: number;
  /** Set where the document is gone. Its names stay hidden until a manager lets them go. */
  isDeleted?: true;
}

/** The project's order, which the numbers of entities follow. */
export function byProjectOrder(
  a: Pick<IndexEntry, 'addedAt' | 'documentId'>,
  b: Pick<IndexEntry, 'addedAt' | 'documentId'>,
): number {
  return a.addedAt - b.addedAt || (a.documentId < b.documentId ? -1 : 1);
}
