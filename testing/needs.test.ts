import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { lacks } from './needs';

const NODE = path.parse(process.execPath).name;
const ABSENT = { name: 'some data', isPresent: false };

beforeEach(() => {
  vi.stubEnv('PATH', path.dirname(process.execPath));
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('a test is skipped, with the reason, if any of its needs is missing', () => {
  vi.stubEnv('SOTTO_TEST_NEEDS', undefined);
  expect(lacks(NODE)).toBe(false);
  expect(lacks(NODE, 'no-such-program', ABSENT)).toBe(true);
  expect(console.warn.mock.calls).toEqual([['Skipping what needs no-such-program and some data.']]);
});

test('where needs are required, a missing one is an error', () => {
  vi.stubEnv('SOTTO_TEST_NEEDS', 'required');
  expect(lacks(NODE)).toBe(false);
  expect(() => lacks(NODE, 'no-such-program')).toThrow('needs no-such-program');
  expect(() => lacks(ABSENT)).toThrow('needs some data');
});

test('where needs are withheld, an installed program is not used', () => {
  vi.stubEnv('SOTTO_TEST_NEEDS', 'withheld');
  expect(lacks(NODE)).toBe(true);
});
