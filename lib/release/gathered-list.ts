import type { Gathered } from '@/lib/agreement/team-report';
import type { Basis } from '@/lib/model/finish';
import { PackedList } from '@/lib/system/packed-list';

/** The documents of an agreement report, packed until it is made. */
export class GatheredList implements Iterable<Gathered> {
  private readonly packed = new PackedList<
    Omit<Gathered, 'bases'> & { bases: [string, Basis][] }
  >();

  push({ bases, ...rest }: Gathered): void {
    this.packed.push({ ...rest, bases: [...bases] });
  }

  *[Symbol.iterator](): Iterator<Gathered> {
    for (const { bases, ...rest } of this.packed) yield { ...rest, bases: new Map(bases) };
  }
}
