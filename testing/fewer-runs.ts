// In the quick run, a property is tried on the first tenth of the cases that `npm test` gives it.
import { vi } from 'vitest';

vi.mock('fast-check', async (original) => {
  const { default: fc } = await original<typeof import('fast-check')>();
  const assert = (property, { numRuns = 100, ...options } = {}) =>
    fc.assert(property, { ...options, numRuns: Math.ceil(numRuns / 10) });
  return { ...fc, assert, default: { ...fc, assert } };
});
