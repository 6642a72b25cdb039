import type { TextRange } from '@/lib/model/mention';
import type { Segment } from '@/lib/model/segment';

export interface Occurrence extends TextRange {
  segment: Segment;
}

export function occurrence(segment: Segment, start: number, end: number): Occurrence {
  return { segment, segmentId: segment.id, start, end };
}

export function addTo<K, T>(index: Map<K, T[]>, key: K, place: T): void {
  const places = index.get(key);
  if (places) places.push(place);
  else index.set(key, [place]);
}
