import type { TextRange } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';

export const MAX_HITS = 200;
const CONTEXT_CHARACTERS = 80;

export interface Hit extends TextRange {
  /** The words around it, and where in the segment they start. */
  excerpt: string;
  excerptStart: number;
}

/** The first places where the query stands, in any case and with any spaces between its words. */
export function search(segments: readonly Segment[], query: string, most = MAX_HITS): Hit[] {
  const words = query
    .normalize()
    .trim()
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .split(/\s+/);
  const hits: Hit[] = [];
  if (!words[0]) return hits;
  const pattern = new RegExp(words.join('\\s+'), 'giu');
  for (const { id, text } of segments) {
    for (const { 0: match, index: start } of text.matchAll(pattern)) {
      if (hits.length >= most) return hits;
      const end = start + match.length;
      const excerptStart = Math.max(0, start - CONTEXT_CHARACTERS);
      hits.push({
        segmentId: id,
        start,
        end,
        excerptStart,
        excerpt: text.slice(excerptStart, end + CONTEXT_CHARACTERS),
      });
    }
  }
  return hits;
}
