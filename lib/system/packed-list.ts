import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';

/**
 * A list of JSON values that are kept compressed, in about a tenth of their memory. So thousands of
 * documents can be held while only the one in hand is whole. Each reading gives a new copy.
 */
export class PackedList<T> implements Iterable<T> {
  private readonly packed: Uint8Array[] = [];

  get length(): number {
    return this.packed.length;
  }

  push(value: T): void {
    const bytes = deflateRawSync(JSON.stringify(value), { level: constants.Z_BEST_SPEED });
    // zlib gives a view of a larger buffer.
    this.packed.push(new Uint8Array(bytes));
  }

  *[Symbol.iterator](): Iterator<T> {
    for (const bytes of this.packed) yield JSON.parse(inflateRawSync(bytes).toString()) as T;
  }
}
