import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contains } from '@/lib/model/range';
import { suggestRegion } from './suggest-region';

/** A waveform of ten seconds that is loud in the given stretches. */
const speech = (...runs: [number, number][]) =>
  Uint8Array.from({ length: 1000 }, (_, at) =>
    runs.some(([start, end]) => at >= start * 100 && at < end * 100) ? 120 : 1,
  );
const at = (text, word) => ({ start: text.indexOf(word), end: text.indexOf(word) + word.length });

test('a name between two pauses gets that stretch, though an even pace would put it elsewhere', () => {
  const text = 'Well I told her so, Marianne, and off we went';
  const peaks = speech([1, 2.4], [5.5, 6.2], [6.7, 8]);
  const region = suggestRegion(text, at(text, 'Marianne'), { start: 1, end: 8 }, peaks);
  expect(contains(region, { start: 5.5, end: 6.2 })).toBe(true);
  expect(contains({ start: 5.2, end: 6.5 }, region)).toBe(true);
});

test('without pauses the region follows the place in the text', () => {
  const text = 'aaaa bbbb cccc dddd eeee ffff gggg hhhh';
  const region = suggestRegion(text, at(text, 'gggg'), { start: 0, end: 8 }, speech([0, 8]));
  expect(contains(region, { start: 6, end: 7 })).toBe(true);
  expect(region.start).toBeGreaterThan(5);
});

test('whatever the sound, the region is a stretch of the utterance', () => {
  const words = fc.array(fc.stringMatching(/^[a-z0-9]{1,9},?$/), { minLength: 1, maxLength: 30 });
  const loud = fc.array(fc.constantFrom(0, 1, 200), { maxLength: 60 });
  fc.assert(
    fc.property(words, loud, fc.nat(), (all, levels, pick) => {
      const text = all.join(' ');
      const peaks = Uint8Array.from(levels.flatMap((level) => Array(20).fill(level)));
      const time = { start: 0.5, end: 9 };
      const region = suggestRegion(text, at(text, all[pick % all.length]), time, peaks);
      expect(contains(time, region) && region.start < region.end).toBe(true);
    }),
  );
});
