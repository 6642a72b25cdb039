// The index's entries put together, and the few of their names that bear on one document.
import type { TeamName, TeamNames } from '@/lib/detect/team';
import { type Name, nameKey } from '@/lib/model/entity';
import type { HiddenName, IndexEntry, NameInDocument } from '@/lib/model/hidden-names';
import type { Content } from '@/lib/model/segment';
import { NameLookup } from '@/lib/pseudonyms/name-lookup';
import { addTo } from '@/lib/text/occurrence';
import { partsOfName } from './repeats';

export interface ProjectName extends HiddenName, TeamName {
  /** Set where it was hidden in a document that is gone, and so is not among `documentIds`. */
  outlivesDocument?: true;
}

/** Finds the keys of names by their words. It only grows, so one state of a project can hand it to the next. */
class Finder {
  readonly keys = new Set<string>();
  readonly lookup: NameLookup;
  readonly byName = new Map<string, string[]>();
  readonly byPart = new Map<string, string[]>();

  constructor(language: string) {
    this.lookup = new NameLookup(language);
  }

  add(key: string, hidden: HiddenName): void {
    if (this.keys.has(key)) return;
    this.keys.add(key);
    addTo(this.byName, hidden.name, key);
    this.lookup.add(hidden.name);
    for (const part of partsOfName(hidden)) {
      addTo(this.byPart, part, key);
      this.lookup.add(part);
    }
  }
}

function union<T>(a: T[], b: readonly T[]): T[] {
  return b.every((each) => a.includes(each)) ? a : [...new Set([...a, ...b])];
}

export class ProjectNames {
  /** In the order of the documents, and within one by first appearance. */
  readonly hidden: ProjectName[] = [];
  readonly team: TeamNames;
  private readonly positions = new Map<string, number>();
  private readonly finder: Finder;

  constructor(
    readonly index: readonly IndexEntry[],
    language: string,
    earlier?: ProjectNames,
  ) {
    const kept = new Map<string, number>();
    for (const entry of index) {
      for (const name of entry.hidden) this.add(name, entry);
      for (const [words, places] of entry.kept) kept.set(words, (kept.get(words) ?? 0) + places);
    }
    this.team = { hidden: this.hidden, kept: [...kept] };
    const known = earlier?.finder;
    const isUseful =
      known?.lookup.language === language && known.keys.size < 2 * this.hidden.length + 100;
    this.finder = isUseful ? known : new Finder(language);
    for (const [key, at] of this.positions) this.finder.add(key, this.hidden[at]!);
  }

  private add(name: HiddenName, { documentId, isDeleted }: IndexEntry): void {
    const key = nameKey(name);
    let known = this.hidden[this.positions.get(key) ?? this.hidden.length];
    if (!known) {
      const { category, by, isRare, isSecondary } = name;
      known = { name: name.name, category, by, isRare, isSecondary, documentIds: [] };
      this.positions.set(key, this.hidden.push(known) - 1);
    }
    if (isDeleted) known.outlivesDocument = true;
    else known.documentIds.push(documentId);
    known.by = union(known.by, name.by);
    known.isRare ??= name.isRare;
    known.isSecondary &&= name.isSecondary;
    if (name.spellsOut) known.spellsOut = [...(known.spellsOut ?? []), ...name.spellsOut];
  }

  has(name: Name): boolean {
    return this.positions.has(nameKey(name));
  }

  private namesUnder(keys: readonly string[] = []): ProjectName[] {
    const positions = keys.flatMap((key) => this.positions.get(key) ?? []);
    return positions.sort((a, b) => a - b).map((at) => this.hidden[at]!);
  }

  /**
   * The names that stand in a document, then those that it may hold in another form, then for each
   * given name or surname that it holds alone the first person who bears it.
   */
  bearingOn({ segments }: Content, documentId?: string): NameInDocument[] {
    const { lookup, byName, byPart } = this.finder;
    const { standing, possible } = lookup.search(segments);
    const whole = (texts: readonly string[]): ProjectName[] =>
      this.namesUnder(texts.flatMap((text) => byName.get(text) ?? []));
    const names = [...whole(standing), ...whole(possible)];
    const parts = new Set(names.flatMap(partsOfName));
    for (const part of [...standing, ...possible].filter((text) => byPart.has(text)).sort()) {
      const bearers = parts.has(part) ? [] : this.namesUnder(byPart.get(part));
      if (bearers.length === 0) continue;
      names.push({
        ...bearers[0]!,
        by: bearers.reduce((ids, { by }) => union(ids, by), bearers[0]!.by),
      });
      for (const each of partsOfName(bearers[0]!)) parts.add(each);
    }
    return names.map(({ name, category, by, isRare, documentIds, outlivesDocument }) => ({
      ...{ name, category, by },
      ...(isRare && { isRare }),
      ...((outlivesDocument ?? documentIds.some((id) => id !== documentId)) && {
        isElsewhere: true,
      }),
    }));
  }
}
