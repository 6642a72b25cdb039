// Patches for a long list that the worker sends to the page again and again. Only new items are
// copied.

export interface ListPatch<T> {
  fresh: T[];
  /** For each item, its position in the list before, or -1 for the next of `fresh`. */
  sources: Int32Array;
}

/**
 * Makes a function that returns the patch from the previous list to this one, or nothing if they
 * are equal.
 */
export function listPatcher<T>(): (items: readonly T[]) => ListPatch<T> | undefined {
  let positions = new Map<string, number>();
  return (items) => {
    const before = positions;
    const keys = items.map((item) => JSON.stringify(item));
    positions = new Map(keys.map((key, at) => [key, at]));
    const sources = Int32Array.from(keys, (key) => before.get(key) ?? -1);
    if (keys.length === before.size && sources.every((source, at) => source === at))
      return undefined;
    return { fresh: items.filter((_, at) => sources[at] === -1), sources };
  };
}

export function patched<T>(items: T[], patch: ListPatch<T> | undefined): T[] {
  if (!patch) return items;
  let next = 0;
  return Array.from(patch.sources, (source) =>
    source < 0 ? patch.fresh[next++]! : items[source]!,
  );
}
