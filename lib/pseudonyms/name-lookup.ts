// Which of many names a document may hold. Only those are then searched for, one by one.
import { morphologyOf } from '@/lib/languages';
import type { Segment } from '@/lib/model/segment';
import { keysIn } from '@/lib/text/keys';
import { namesPresentIn } from '@/lib/text/name-finder';
import { addTo } from '@/lib/text/occurrence';
import { Spellings } from '@/lib/text/spellings';
import { matchKeysIn } from './form-finder';
import { type NameWord, nameWordIn } from './name-match';
import { withoutEnding } from './name-words';

interface Wanted {
  name: string;
  /** Its words before the last. */
  rest: NameWord[];
}

export class NameLookup {
  private readonly names = new Set<string>();
  private readonly inflected = new Set<string>();
  private readonly spellings = new Spellings();
  private readonly byLastMatchKey = new Map<string, Wanted[]>();

  constructor(
    readonly language: string,
    names: Iterable<string> = [],
  ) {
    for (const name of names) this.add(name);
  }

  /**
   * Adds words that are looked for only as they are spelled. Looking for the forms of a date would
   * be slow: a judgment has the words of hundreds of dates.
   */
  addSpelling(name: string): void {
    if (!this.names.has(name)) this.spellings.add(name);
    this.names.add(name);
  }

  add(name: string): void {
    if (this.inflected.has(name)) return;
    this.inflected.add(name);
    this.addSpelling(name);
    const keys = keysIn(withoutEnding(name));
    // The name may be inflected itself, so its base form counts too.
    const bases = keysIn(name).map(morphologyOf(this.language).guessBase);
    for (const own of bases.join() === keys.join() ? [keys] : [keys, bases]) {
      // A name is filed under its last word, since far fewer people share a surname than a given
      // name.
      const [last, ...rest] = own.map(nameWordIn(this.language)).reverse();
      for (const matchKey of last?.asBase ?? [])
        addTo(this.byLastMatchKey, matchKey, { name, rest });
    }
  }

  /**
   * `present` are the names that stand in the segments as they are spelled. `possible` are the
   * others of whose every word the segments hold some form.
   */
  search(segments: readonly Segment[]): { present: string[]; possible: string[] } {
    if (this.names.size === 0) return { present: [], possible: [] };
    const present = namesPresentIn(segments, this.spellings);
    const matchKeys = matchKeysIn(segments, this.language);
    const isThere = ({ asBase }: NameWord): boolean =>
      asBase.some((matchKey) => matchKeys.has(matchKey));
    const possible = new Set<string>();
    for (const matchKey of matchKeys)
      for (const { name, rest } of this.byLastMatchKey.get(matchKey) ?? [])
        if (rest.every(isThere)) possible.add(name);
    for (const name of present) possible.delete(name);
    return { present, possible: [...possible] };
  }
}

/** Gives the rows of a list that a document may hold, in the list's order. */
export function listLookup<Row>(
  rows: readonly Row[],
  nameOf: (row: Row) => string,
  language: string,
): (segments: readonly Segment[]) => Row[] {
  const positions = new Map<string, number[]>();
  rows.forEach((row, at) => addTo(positions, nameOf(row), at));
  const lookup = new NameLookup(language, positions.keys());
  return (segments) =>
    Object.values(lookup.search(segments))
      .flat()
      .flatMap((name) => positions.get(name)!)
      .sort((a, b) => a - b)
      .map((at) => rows[at]!);
}
