/**
 * Shares documents out so that people have about equally many words, counting what `load` says they
 * have already. `shareTwice` of the documents get two people, and the pairs vary, so that everybody
 * is compared with others. Gives the people of each document.
 */
export function shareOut(
  documents: readonly { id: string; size: number }[],
  people: readonly string[],
  shareTwice: number,
  load: ReadonlyMap<string, number> = new Map(),
): Map<string, string[]> {
  const words = new Map(people.map((id) => [id, load.get(id) ?? 0]));
  const meetings = new Map<string, number>();
  const pairOf = (a: string, b: string): string => [a, b].sort().join();
  const byLoad = (a: string, b: string): number => words.get(a)! - words.get(b)!;

  // Those that are annotated twice are spread over the sizes, and are placed first: the others
  // can then even out what the choice of pairs has left uneven.
  const { length } = documents;
  const wanted =
    shareTwice > 0 && people.length > 1 ? Math.max(1, Math.round(shareTwice * length)) : 0;
  const twiceAmong = (count: number): number => Math.round((count * wanted) / length);
  const ordered = documents
    .toSorted((a, b) => b.size - a.size)
    .map((document, at) => ({ ...document, isTwice: twiceAmong(at + 1) > twiceAmong(at) }))
    .sort((a, b) => Number(b.isTwice) - Number(a.isTwice));

  return new Map(
    ordered.map(({ id, size, isTwice }) => {
      const [first = '', ...others] = people.toSorted(byLoad);
      const chosen = [first];
      if (isTwice) {
        const met = (other: string): number => meetings.get(pairOf(first, other)) ?? 0;
        const least = words.get(others[0]!)!;
        const [second = ''] = others
          .filter((other) => words.get(other)! <= least + size)
          .sort((a, b) => met(a) - met(b));
        meetings.set(pairOf(first, second), met(second) + 1);
        chosen.push(second);
      }
      for (const person of chosen) words.set(person, words.get(person)! + Math.max(1, size));
      return [id, chosen];
    }),
  );
}
