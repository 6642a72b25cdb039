import type { InputError } from '@/lib/model/errors';
import type { Piece } from '../patch/source-text';

/** A TextGrid is the same sequence of values, whether it is written as text or as bytes. */
export interface Values {
  /** Whether the items of all tiers come in one list, by time. */
  chronological: boolean;
  number(): number;
  count(): number;
  flag(): boolean;
  className(): string;
  string(): Piece;
  atEnd(): boolean;
  /** An error that says where the reader is. */
  fault(problem: string): InputError;
}

export const NOT_A_TEXTGRID = 'This is not a Praat TextGrid.';
