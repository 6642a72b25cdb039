import type { Decision, Layer, Ruling } from '@/lib/model/decision';
import type { FinishedLayer } from '@/lib/model/finish';
import type { NameInDocument } from '@/lib/model/hidden-names';
import type { Content } from '@/lib/model/segment';
import type { AlignedRecording } from '@/lib/model/word-times';
import { placedIn } from './anchors';

/** Records that are no decisions as Sotto knows them. One of them might have been a "hide". */
export interface Unreadable {
  among: string;
  count: number;
}

export interface DecidedDocument {
  /** With its corrections. */
  content: Content;
  layers: readonly Layer[];
  rulings: readonly Ruling[];
  /** Who has finished it. The plan does not depend on that. */
  finishes?: readonly FinishedLayer[];
  unreadable?: readonly Unreadable[];
  /** In the document's order, with the word times of those that are aligned. */
  recordings?: readonly AlignedRecording[];
  /** The project's hidden names that bear on it. The resolver notes them, for whoever compares people's work. */
  hiddenNames?: readonly NameInDocument[];
}

/** With each decision at its place in the content, also one whose correction has changed. */
export function withDecisionsPlaced<D extends DecidedDocument>(document: D): D {
  const placed = <T extends Decision>(decision: T): T => placedIn(document.content, decision);
  return {
    ...document,
    layers: document.layers.map((layer) => ({ ...layer, decisions: layer.decisions.map(placed) })),
    rulings: document.rulings.map(placed),
  };
}
