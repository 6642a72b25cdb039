import type { Gathered } from '@/lib/agreement/team-report';
import type { Basis } from '@/lib/model/finish';
import { PackedList } from '@/lib/system/packed-list';

/** The documents of an agreement report, packed until it is made. */
export class GatheredList {
  private readonly packed = new PackedList<
    Omit<Gathered, 'bases'> & { bases: [string, Basis][] }
  >();

  push({ bases, ...rest }: Gathered): void {
    this.packed.push({ ...rest, bases: [...bases] });
  }

  unpack(): Gathered[] {
    return Array.from(this.packed, ({ bases, ...rest }) => ({ ...rest, bases: new Map(bases) }));
  }
}
