import { afterEach, expect, test, vi } from 'vitest';
import { emptyEntry } from '@/lib/collab/index-copy';
import { LiveIndex } from './live-index';

const ILKA = { ...emptyEntry('other', 1), hidden: [{ name: 'Ilka', category: 'person', by: [] }] };
const STORED = { stamp: 'old', entries: [ILKA], labels: [], withheld: [] };
const never = () => new Promise(() => {});

afterEach(() => void vi.unstubAllGlobals().useRealTimers());

/** What a document shows after ten seconds, on a device with a copy, where the server answers so. */
async function namesShown(fetch, sees = { colleagues: true, entities: true }) {
  vi.useFakeTimers();
  vi.stubGlobal('navigator', { serviceWorker: {} });
  vi.stubGlobal('caches', { match: async () => ({ json: async () => STORED }) });
  vi.stubGlobal('fetch', fetch);
  const live = new LiveIndex({ id: 'own', projectId: 'p', createdAt: '2026-01-05', sees });
  live.subscribe(() => {});
  live.catchUp();
  await vi.advanceTimersByTimeAsync(10_000);
  return live.getState().index.flatMap(({ hidden }) => hidden.map(({ name }) => name));
}

test('the device’s copy is shown where the server is away or slow', async () => {
  expect(await namesShown(() => Promise.reject(new TypeError()))).toEqual(['Ilka']);
  expect(await namesShown(never)).toEqual(['Ilka']);
});

test('it is not shown on a document that this person has yet to finish independently', async () => {
  expect(await namesShown(never, { colleagues: false, entities: false })).toEqual([]);
});

test('nor after a change of rights, however long the new index takes', async () => {
  const afresh = { withheld: ['other'] };
  const page = { stamp: 'new', afresh, items: [], removed: [], next: 'more' };
  const fetch = async (url) =>
    url.includes('cursor') ? never() : { ok: true, json: async () => page };
  expect(await namesShown(fetch)).toEqual([]);
});
