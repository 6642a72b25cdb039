const TAB = 9;
const NEWLINE = 10;
const MAX_KEY_BYTES = 255;
/** FNV-1a */
const HASH_START = 0x811c9dc5;
const HASH_PRIME = 0x01000193;

/** Gives a key's tags, or nothing if it is not listed. */
export type LookupTable = (key: string) => string;

export async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const packed = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
  const stream = packed.pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Hashes the bytes from `start` up to the next tab. */
function hashOfKey(bytes: Uint8Array, start: number): number {
  let hash = HASH_START;
  for (let at = start; at < bytes.length && bytes[at] !== TAB; at++) {
    hash = Math.imul(hash ^ bytes[at]!, HASH_PRIME);
  }
  return hash ^ (hash >>> 16);
}

/** An open hash table of where each line starts, plus one. It is at most half full. */
function indexOf(lines: Uint8Array): Uint32Array {
  let count = 1;
  for (let at = 0; at < lines.length; at++) if (lines[at] === NEWLINE) count++;
  const index = new Uint32Array(2 ** Math.ceil(Math.log2(2 * count)));
  const mask = index.length - 1;
  for (let start = 0; start < lines.length; start++) {
    let slot = hashOfKey(lines, start) & mask;
    while (index[slot]) slot = (slot + 1) & mask;
    index[slot] = start + 1;
    while (start < lines.length && lines[start] !== NEWLINE) start++;
  }
  return index;
}

/**
 * Searches lines of `key⇥tags` where they lie. Parsing half a million lines into a map of strings
 * would take longer than most documents do.
 */
export function tableOf(lines: Uint8Array): LookupTable {
  const index = indexOf(lines);
  const mask = index.length - 1;
  const encoder = new TextEncoder();
  const wanted = new Uint8Array(MAX_KEY_BYTES + 1);
  return (key) => {
    const { read, written } = encoder.encodeInto(key, wanted);
    if (read < key.length || written > MAX_KEY_BYTES) return '';
    wanted[written] = TAB;
    for (let slot = hashOfKey(wanted, 0) & mask; index[slot]; slot = (slot + 1) & mask) {
      const start = index[slot]! - 1;
      let same = 0;
      while (same <= written && lines[start + same] === wanted[same]) same++;
      if (same <= written) continue;
      let tags = '';
      for (let at = start + same; at < lines.length && lines[at] !== NEWLINE; at++)
        tags += String.fromCharCode(lines[at]!);
      return tags;
    }
    return '';
  };
}
