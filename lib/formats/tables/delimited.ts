import { InputError } from '@/lib/model/errors';
import { groupBy } from '@/lib/model/group-by';
import type { Range } from '@/lib/model/range';
import { lineAt } from '../encoding';
import { closingQuote } from '../patch/escaping';

export const DELIMITERS = ['\t', ';', ',', '|'];
/** What makes a spreadsheet take a cell for a formula. */
export const FORMULA_START = /^\s*[=+\-@]/;

/** The range of a cell's text, inside its quotes if it has any. */
export interface RawCell extends Range {
  quoted: boolean;
}

/** Excel's way to name the delimiter. */
const STATED = /^"?sep=(.)"?\r?\n/;
const SAMPLE_ROWS = 200;

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** The rows, empty ones too. A cell with text after its closing quote is taken as it stands. */
export function* rowsOf(text: string, delimiter: string): Generator<RawCell[]> {
  const cellEnd = new RegExp(`[\\${delimiter}\\n]|\\r\\n?|$`, 'g');
  const opening = / {0,9}"/y;
  let row: RawCell[] = [];
  for (let start = STATED.exec(text)?.[0].length ?? 0; start < text.length;) {
    opening.lastIndex = start;
    const inner = opening.test(text) ? opening.lastIndex : undefined;
    const close = inner === undefined ? start - 1 : closingQuote(text, inner - 1);
    if (inner !== undefined && close < 0) {
      throw new InputError(`The quote that opens on line ${lineAt(text, start)} is never closed.`);
    }
    cellEnd.lastIndex = close + 1;
    const { 0: separator, index: end } = cellEnd.exec(text)!;
    const isQuoted = inner !== undefined && !text.slice(close + 1, end).trim();
    row.push(isQuoted ? { start: inner, end: close, quoted: true } : { start, end, quoted: false });
    start = end + separator.length;
    if (separator === delimiter && start < text.length) continue;
    yield row;
    row = [];
  }
}

/** How many of the first rows this delimiter cuts into the same number of cells. */
function agreement(text: string, delimiter: string): number {
  const widths: number[] = [];
  try {
    for (const { length } of rowsOf(text, delimiter)) {
      if (widths.push(length) === SAMPLE_ROWS) break;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const alike = groupBy(
    widths.filter((width) => width > 1),
    (width) => width,
  );
  return Math.max(0, ...Array.from(alike.values(), ({ length }) => length));
}

export function delimiterOf(text: string): string {
  const stated = STATED.exec(text)?.[1];
  if (stated && DELIMITERS.includes(stated)) return stated;
  const scores = DELIMITERS.map((delimiter) => agreement(text, delimiter));
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)]! : ',';
}
