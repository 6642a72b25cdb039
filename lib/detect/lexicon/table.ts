const TAB = 9;
const NEWLINE = 10;

/** Gives a key's tags, or nothing if it is not listed. */
export type Table = (key: string) => string;

export async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const packed = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
  const stream = packed.pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * Searches lines of `key⇥tags`, sorted by their UTF-8 bytes, where they lie. Parsing half a
 * million lines into a map would take longer than most documents do.
 */
export function tableOf(lines: Uint8Array): Table {
  const encoder = new TextEncoder();
  const wanted = new Uint8Array(256);
  return (key) => {
    const { read, written } = encoder.encodeInto(`${key}\t`, wanted);
    if (read <= key.length) return '';
    let low = 0;
    let high = lines.length;
    while (low < high) {
      let start = (low + high) >>> 1;
      while (start > low && lines[start - 1] !== NEWLINE) start--;
      let same = 0;
      while (same < written && lines[start + same] === wanted[same]) same++;
      const end = lines.indexOf(NEWLINE, start + same);
      if (end < 0) return '';
      if (same === written) return String.fromCharCode(...lines.subarray(start + same, end));
      if ((lines[start + same] ?? TAB) < wanted[same]!) low = end + 1;
      else high = start;
    }
    return '';
  };
}
