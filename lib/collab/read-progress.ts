// Which of a document's segments a person has read: a bit a segment, by its place in the source.
// Each visit writes keys of its own, so that two devices add up instead of overwriting each other.
import type * as Y from 'yjs';
import { groupBy } from '@/lib/model/group-by';
import { recordsOf, stampVersion } from './shapes';

const BITS_PER_KEY = 30;

export function markRead(progressDoc: Y.Doc, positions: readonly number[]): void {
  const map = recordsOf(progressDoc);
  progressDoc.transact(() => {
    stampVersion(progressDoc);
    for (const [block, own] of groupBy(positions, (at) => Math.floor(at / BITS_PER_KEY))) {
      const key = `${block}:${progressDoc.clientID}`;
      map.set(
        key,
        own.reduce((bits, at) => bits | (1 << (at % BITS_PER_KEY)), Number(map.get(key) ?? 0)),
      );
    }
  });
}

export function readPositions(progressDoc: Y.Doc): Set<number> {
  const positions = new Set<number>();
  for (const [key, bits] of recordsOf(progressDoc)) {
    for (let bit = 0; bit < BITS_PER_KEY; bit++) {
      if (typeof bits === 'number' && bits & (1 << bit))
        positions.add(parseInt(key) * BITS_PER_KEY + bit);
    }
  }
  return positions;
}
