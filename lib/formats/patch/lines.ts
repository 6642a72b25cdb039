import type { Range } from '@/lib/model/range';

export interface SourceLine extends Range {
  text: string;
}

/** The lines of a text, without their ends, whichever kind those are. */
export function linesOf(text: string): SourceLine[] {
  const lines: SourceLine[] = [];
  let start = 0;
  for (const { 0: lineEnd, index } of text.matchAll(/\r{0,2}\n|\r|$/g)) {
    lines.push({ start, end: index, text: text.slice(start, index) });
    start = index + lineEnd.length;
    if (!lineEnd) break;
  }
  return lines;
}
