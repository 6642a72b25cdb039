// A Bloom filter of the words in some files. It tells which files cannot hold a name, so that a
// name hidden later is looked for in a few files and not in all.

/** With four probes, about one word in 400 is wrongly taken to be there. */
const BYTES_PER_WORD = 2;
const PROBES = 4;

type Hash = readonly [start: number, step: number];

/** FNV-1a with two multipliers. It is stored, so it must not change. */
export function hashOf(word: string): Hash {
  let [start, step] = [0x811c9dc5, 0x811c9dc5];
  for (let at = 0; at < word.length; at++) {
    start = Math.imul(start ^ word.charCodeAt(at), 0x01000193);
    step = Math.imul(step ^ word.charCodeAt(at), 0x5bd1e995);
  }
  return [start >>> 0, step >>> 0];
}

function bitOf([start, step]: Hash, probe: number, { length }: Uint8Array): number {
  return (start + probe * step) % (8 * length - 1);
}

export function wordFilterOf(words: ReadonlySet<string>): Uint8Array {
  const filter = new Uint8Array(BYTES_PER_WORD * words.size + 1);
  for (const word of words) {
    const hash = hashOf(word);
    for (let probe = 0; probe < PROBES; probe++) {
      const bit = bitOf(hash, probe, filter);
      filter[bit >> 3]! |= 1 << (bit & 7);
    }
  }
  return filter;
}

export function mayHold(filter: Uint8Array, hash: Hash): boolean {
  for (let probe = 0; probe < PROBES; probe++) {
    const bit = bitOf(hash, probe, filter);
    if ((filter[bit >> 3]! & (1 << (bit & 7))) === 0) return false;
  }
  return true;
}
