/** Gives up to `length` bytes of a file. */
export type ReadAt = (position: number, length: number) => Promise<Uint8Array>;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** A header's few bytes as text, a character for each. */
export function latin1Of(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}
