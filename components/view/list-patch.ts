// Sends a long list to the page again and again, at the cost of the items that are new in it.

export interface ListPatch<T> {
  fresh: T[];
  /** For each item, its position in the list before, or -1 for the next of `fresh`. */
  sources: Int32Array;
}

/** Gives what turns the list that it was given last into this one, or nothing if they are equal. */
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
