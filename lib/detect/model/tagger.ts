import type { Range } from '@/lib/model/range';
import type { Token } from '../words/tokens';
import type { Usage } from '../words/usage';

/** A loaded model. */
export interface Tagger {
  /** As the model calls them: `O`, `B-PER`, `I-LOC` and so on. */
  labels: string[];
  /** Whether a name of no particular kind is too well known to identify anybody, like *Christmas*. */
  isFamiliar?(token: Token): boolean;
  /** Each token's chance of each label, row after row. */
  tag(tokens: readonly Token[], usage: Usage): Promise<Float32Array>;
}

/** What a model reads at once, and the part of it for which its answer counts. */
export interface Window extends Range {
  kept: Range;
}

/** Covers any length with windows that overlap, so that nothing is judged without its context. */
export function windowsOf(length: number, size: number, margin: number): Window[] {
  const windows: Window[] = [];
  for (let done = 0; done < length;) {
    const start = Math.max(0, done - margin);
    const end = Math.min(length, start + size);
    const kept = { start: done, end: end === length ? end : end - margin };
    windows.push({ start, end, kept });
    done = kept.end;
  }
  return windows;
}
