export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Reads a stream by position. It holds only what has been asked for and not yet forgotten. */
export class ByteWindow {
  private readonly source: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  private readonly held: { start: number; bytes: Uint8Array }[] = [];
  private received = 0;

  constructor(source: Chunks) {
    this.source =
      Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  }

  /** Some of the bytes from `start` up to `end`, not copied. Empty at the end of the stream. */
  async view(start: number, end: number): Promise<Uint8Array> {
    await this.fill(start + 1);
    const chunk = this.held.find((held) => start < held.start + held.bytes.length);
    return chunk?.bytes.subarray(start - chunk.start, end - chunk.start) ?? new Uint8Array();
  }

  /** A copy of the bytes from `start` up to `end`. Shorter where the stream ends before that. */
  async copy(start: number, end: number): Promise<Uint8Array> {
    await this.fill(end);
    const copy = new Uint8Array(Math.max(0, Math.min(end, this.received) - start));
    for (const chunk of this.held) {
      if (chunk.start >= end) break;
      const part = chunk.bytes.subarray(Math.max(0, start - chunk.start), end - chunk.start);
      copy.set(part, Math.max(0, chunk.start - start));
    }
    return copy;
  }

  /** Promises that nothing before `position` will be asked for again. */
  forget(position: number): void {
    const kept = this.held.findIndex(({ start, bytes }) => start + bytes.length > position);
    this.held.splice(0, kept < 0 ? this.held.length : kept);
  }

  /** Reads on to `position`, holding nothing that lies before it. */
  async skipTo(position: number): Promise<void> {
    for (let before = -1; before < this.received && this.received < position;) {
      before = this.received;
      this.forget(position);
      await this.fill(before + 1);
    }
    this.forget(position);
  }

  async close(): Promise<void> {
    await this.source.return?.();
  }

  private async fill(end: number): Promise<void> {
    while (this.received < end) {
      const next = await this.source.next();
      if (next.done) return;
      this.held.push({ start: this.received, bytes: next.value });
      this.received += next.value.length;
    }
  }
}
