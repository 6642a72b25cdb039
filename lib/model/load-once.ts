import type { LoadAsset } from './assets';

const loaded = new WeakMap<LoadAsset, Map<string, Promise<unknown>>>();

/** Keeps what is slow to load for as long as its `loadAsset` lives. A failure is tried again. */
export function loadOnce<T>(source: LoadAsset, name: string, load: () => Promise<T>): Promise<T> {
  const known = loaded.get(source) ?? new Map<string, Promise<unknown>>();
  loaded.set(source, known);
  if (!known.has(name)) {
    const loading = load();
    known.set(name, loading);
    loading.catch(() => known.delete(name));
  }
  return known.get(name) as Promise<T>;
}
