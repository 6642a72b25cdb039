import type { Range } from '@/lib/model/range';
import { decodeText } from '../encoding';
import type { ReadOptions } from '../format';
import { SourceText, type Piece } from '../patch/source-text';
import { startsWith } from '../refusals';
import { BINARY_SIGNATURE, binaryValues } from './binary-values';
import { textValues } from './text-values';
import type { Values } from './values';

/** An interval, or a point, whose start is its end. Times are seconds. */
export interface GridItem extends Range {
  text: string;
  piece: Piece;
}

export interface GridTier extends Range {
  kind: 'interval' | 'point';
  name: string;
  namePiece: Piece;
  items: GridItem[];
}

export interface TextGrid extends Range {
  tiers: GridTier[];
}

function readCount(values: Values): number {
  const count = values.count();
  if (!Number.isInteger(count) || count < 0) throw values.fault('a count should stand here');
  return count;
}

function readTime(values: Values): number {
  const seconds = values.number();
  if (!Number.isFinite(seconds)) throw values.fault('a time should stand here');
  return seconds;
}

function readTierHead(values: Values): GridTier {
  const className = values.className();
  if (className !== 'IntervalTier' && className !== 'TextTier') {
    throw values.fault('a tier should begin here');
  }
  const namePiece = values.string();
  return {
    kind: className === 'TextTier' ? 'point' : 'interval',
    name: namePiece.text,
    namePiece,
    start: readTime(values),
    end: readTime(values),
    items: [],
  };
}

function readItem(values: Values, tier: GridTier): void {
  const start = readTime(values);
  const end = tier.kind === 'point' ? start : readTime(values);
  if (end < start) throw values.fault('an interval ends before it starts');
  const piece = values.string();
  tier.items.push({ start, end, text: piece.text, piece });
}

export function readGrid(values: Values): TextGrid {
  const grid: TextGrid = { start: readTime(values), end: readTime(values), tiers: [] };
  const tierCount = values.chronological || values.flag() ? readCount(values) : 0;
  while (grid.tiers.length < tierCount) {
    const tier = readTierHead(values);
    grid.tiers.push(tier);
    const itemCount = values.chronological ? 0 : readCount(values);
    while (tier.items.length < itemCount) readItem(values, tier);
  }
  while (!values.atEnd()) {
    // Praat would not show what follows, but it would still be in the file.
    if (!values.chronological) throw values.fault('more follows than its counts announce');
    const tier = grid.tiers[readCount(values) - 1];
    if (!tier) throw values.fault('there is no tier of this number');
    readItem(values, tier);
  }
  return grid;
}

/** Reads a TextGrid in any of Praat's four forms. Throws an `InputError` that names the cause. */
export function parseTextGrid(bytes: Uint8Array, options?: ReadOptions): TextGrid {
  if (startsWith(bytes, BINARY_SIGNATURE)) return readGrid(binaryValues(bytes));
  return readGrid(textValues(new SourceText(decodeText(bytes, options).text), () => {}));
}
