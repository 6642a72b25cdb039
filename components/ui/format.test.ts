import { expect, test } from 'vitest';
import { formatBytes, formatTime, parseTime } from './format';

test.each([
  [0, '0:00.00'],
  [1.15, '0:01.15'],
  [3725.5, '1:02:05.50'],
  [-2.25, '−0:02.25'],
])('%s seconds are written %s and read back', (seconds, text) => {
  expect(formatTime(seconds, 2)).toBe(text);
  expect(parseTime(text)).toBeCloseTo(seconds);
});

test.each([
  ['1,5', 1.5],
  [' 90 ', 90],
  ['soon', undefined],
  ['', undefined],
])('a typed %j is %s seconds', (text, seconds) => {
  expect(parseTime(text)).toBe(seconds);
});

test('sizes are written in decimal units', () => {
  expect([0, 1500, 2_500_000].map(formatBytes)).toEqual(['0 bytes', '2 kB', '2.5 MB']);
});
