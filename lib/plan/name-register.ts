// Caches what is worked out for each hidden name. A register only grows, so each resolved project
// hands it to the next, and keeps its own record of which names are still hidden.
import { type Name, nameKey } from '@/lib/model/entity';
import type { IndexEntry } from '@/lib/model/hidden-names';
import { memoisedFor } from '@/lib/model/memoised';
import { NameLookup } from '@/lib/pseudonyms/name-lookup';
import { RelatedNames } from '@/lib/pseudonyms/related-names';
import { addTo } from '@/lib/text/occurrence';
import { canRepeat, partsOfName } from './repeats';

export interface Registered extends Name {
  /** Its position in the register. */
  serial: number;
}

export class NameRegister {
  readonly all: Registered[] = [];
  readonly lookup: NameLookup;
  /** By their own words, and by one word of a person's name. */
  readonly byName = new Map<string, Registered[]>();
  readonly byPart = new Map<string, Registered[]>();
  /** One for each of an entry's hidden names. */
  readonly namesIn = memoisedFor(({ hidden }: IndexEntry) => hidden.map((name) => this.add(name)));
  private readonly byKey = new Map<string, Registered>();
  private readonly linked: RelatedNames<Registered>;
  private linkedCount = 0;

  constructor(readonly language: string) {
    this.lookup = new NameLookup(language);
    this.linked = new RelatedNames(language);
  }

  get(name: Name): Registered | undefined {
    return this.byKey.get(nameKey(name));
  }

  /** Filled when it is first needed, since a project that is resolved only once does without it. */
  relatedNames(): RelatedNames<Registered> {
    while (this.linkedCount < this.all.length) this.linked.add(this.all[this.linkedCount++]!);
    return this.linked;
  }

  private add({ name, category }: Name): Registered {
    const known = this.get({ name, category });
    if (known) return known;
    const registered = { name, category, serial: this.all.length };
    this.all.push(registered);
    this.byKey.set(nameKey(registered), registered);
    addTo(this.byName, name, registered);
    if (canRepeat({ name, category, isRare: true })) this.lookup.add(name);
    else this.lookup.addSpelling(name);
    for (const part of partsOfName(registered, this.language)) {
      addTo(this.byPart, part, registered);
      this.lookup.add(part);
    }
    return registered;
  }
}
