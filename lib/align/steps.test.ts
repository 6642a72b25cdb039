import { expect, test } from 'vitest';
import { chainOf, inventoryOf } from './chain';
import { matrixOf } from './matrix';
import { phonesOf } from './phones';
import { stepBackward, stepForward } from './steps';

const words = ['ana', 'to', 'ʃ', 'mari'].map((ipa, at) => ({
  phones: phonesOf(ipa),
  isAside: at === 2,
  opens: at === 1,
}));
const inventory = inventoryOf(words);
const chain = chainOf(words, inventory, { stride: 2, parts: 2, bypass: 0.1, bonus: 0 }, 0.08);
const mixed = (length, seed) => Float64Array.from({ length }, (_, at) => 1.1 + Math.sin(seed * at));
const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);

test.each([
  { start: 0, end: 5 },
  { start: 1, end: 3 },
])('a step backward is the transpose of a step forward, in the window %o', (window) => {
  const scores = matrixOf(1, inventory.phones.length * 2 + 1);
  scores.values.set(mixed(scores.columns, 3));
  const size = chain.first[window.end] - chain.first[window.start];
  const [earlier, later] = [mixed(size, 5), mixed(size, 7)];
  const [forward, backward] = [earlier.slice(), later.slice()];
  stepForward(chain, window, forward, scores, 0);
  stepBackward(chain, window, backward, scores, 0);
  expect(dot(forward, later)).toBeCloseTo(dot(earlier, backward), 9);
});
