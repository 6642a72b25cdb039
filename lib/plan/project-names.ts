// The index's entries put together, and the few of their names that bear on one document.
import type { TeamName, TeamNames } from '@/lib/detect/team';
import type { Name } from '@/lib/model/entity';
import type { HiddenName, IndexEntry, NameInDocument } from '@/lib/model/hidden-names';
import type { Content } from '@/lib/model/segment';
import { NameRegister, type Registered } from './name-register';
import { partsOfName } from './repeats';

/** A register is begun afresh once most of its names, and at least this many, are no longer hidden. */
const MIN_STALE_NAMES = 100;

export interface ProjectName extends HiddenName, TeamName {
  /** Set where it was hidden in a document that is gone, and so is not among `documentIds`. */
  outlivesDocument?: true;
}

function union<T>(a: T[], b: readonly T[]): T[] {
  return b.every((each) => a.includes(each)) ? a : [...new Set([...a, ...b])];
}

export class ProjectNames {
  /** In the order of the documents, and within one by first appearance. */
  readonly hidden: ProjectName[] = [];
  /** One for each of `hidden`. */
  readonly registered: Registered[] = [];
  readonly register: NameRegister;
  readonly team: TeamNames;
  /**
   * For each name, by its serial number: its position in `hidden` plus one, or 0 if it is not
   * hidden.
   */
  private readonly places: Uint32Array;

  constructor(
    readonly index: readonly IndexEntry[],
    language: string,
    earlier?: ProjectNames,
  ) {
    const isUseful =
      earlier && earlier.register.all.length < 2 * earlier.hidden.length + MIN_STALE_NAMES;
    this.register = isUseful ? earlier.register : new NameRegister(language);
    const registered = index.map(this.register.namesIn);
    this.places = new Uint32Array(this.register.all.length);
    const kept = new Map<string, number>();
    index.forEach((entry, at) => {
      entry.hidden.forEach((name, position) => this.add(name, registered[at]![position]!, entry));
      for (const [words, places] of entry.kept) kept.set(words, (kept.get(words) ?? 0) + places);
    });
    this.team = { hidden: this.hidden, kept: [...kept] };
  }

  private add(name: HiddenName, registered: Registered, entry: IndexEntry): void {
    const documentIds = entry.isDeleted ? [] : [entry.documentId];
    const { category, by, isRare, isSecondary, spellsOut } = name;
    const outlivesDocument = entry.isDeleted;
    if (!this.has(registered)) {
      this.registered.push(registered);
      this.places[registered.serial] = this.hidden.push({
        name: name.name,
        category,
        by,
        isRare,
        isSecondary,
        spellsOut,
        documentIds,
        outlivesDocument,
      });
      return;
    }
    const known = this.hidden[this.positionOf(registered)]!;
    known.documentIds.push(...documentIds);
    known.by = union(known.by, by);
    known.isRare ??= isRare;
    known.isSecondary &&= isSecondary;
    known.outlivesDocument ??= outlivesDocument;
    if (spellsOut) known.spellsOut = [...(known.spellsOut ?? []), ...spellsOut];
  }

  /** The name's position in `hidden`, or -1. */
  positionOf(name: Name | Registered): number {
    const serial = 'serial' in name ? name.serial : this.register.get(name)?.serial;
    return (serial === undefined ? 0 : (this.places[serial] ?? 0)) - 1;
  }

  has(name: Name | Registered): boolean {
    return this.positionOf(name) >= 0;
  }

  private inOrder(names: readonly Registered[] = []): ProjectName[] {
    const positions = names.map((name) => this.positionOf(name)).filter((at) => at >= 0);
    return positions.sort((a, b) => a - b).map((at) => this.hidden[at]!);
  }

  /**
   * The hidden names that a document may hold: those present as spelled, then those that may be
   * there in another form. For a given name or surname that stands alone, it adds the first person
   * who bears it.
   */
  bearingOn({ segments }: Content, documentId?: string): NameInDocument[] {
    const { lookup, byName, byPart, language } = this.register;
    const { present, possible } = lookup.search(segments);
    const whole = (texts: readonly string[]): ProjectName[] =>
      this.inOrder(texts.flatMap((text) => byName.get(text) ?? []));
    const names = [...whole(present), ...whole(possible)];
    const parts = new Set(names.flatMap((name) => partsOfName(name, language)));
    for (const part of [...present, ...possible].sort()) {
      const [first, ...others] = parts.has(part) ? [] : this.inOrder(byPart.get(part));
      if (!first) continue;
      names.push({ ...first, by: others.reduce((ids, { by }) => union(ids, by), first.by) });
      for (const each of partsOfName(first, language)) parts.add(each);
    }
    return names.map(({ name, category, by, isRare, documentIds, outlivesDocument }) => {
      const isElsewhere = outlivesDocument ?? documentIds.some((id) => id !== documentId);
      return { name, category, by, ...(isRare && { isRare }), ...(isElsewhere && { isElsewhere }) };
    });
  }
}
