import type { Decision, Ruling } from '@/lib/model/decision';
import type { EntityChange } from './shapes';

export interface RecordSwap {
  part: 'layer' | 'rulings';
  added: (Decision | Ruling)[];
  removed: (Decision | Ruling)[];
}

export interface FieldSwap {
  part: 'entities';
  added: EntityChange[];
  /** The same fields as they were, in the same order. An unset one has an empty value. */
  removed: EntityChange[];
}

/** What one change put into a Yjs document, and what it took out. */
export type Swap = RecordSwap | FieldSwap;
