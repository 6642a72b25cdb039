import { expect, test } from 'vitest';
import { indexOf } from '@/lib/model/segment-index';
import { textBetween } from './picked-text';

test('a drag in either direction takes a tier that is switched off, unless that depends on another', () => {
  const segments = [
    { id: 'a', text: 'one two' },
    { id: 'word', text: 'one', parentId: 'a' },
    { id: 'other speaker', text: 'three' },
    { id: 'b', text: 'four five' },
  ];
  const points = [
    { segmentId: 'a', offset: 4 },
    { segmentId: 'b', offset: 4 },
  ];
  for (const each of [points, points.toReversed()]) {
    const ranges = textBetween({ segments }, each, ({ id }) => id.length === 1);
    expect(ranges.map(indexOf({ segments }).textOf)).toEqual(['two', 'three', 'four']);
  }
});
