import { once } from 'node:events';
import fs from 'node:fs/promises';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';

/**
 * How many blocks are read ahead, so that the program need not wait while one is being processed.
 */
const BLOCKS_AHEAD = 2;

/** Two ends of a local connection. Only this user can reach its address, and only for a moment. */
async function socketPair(onread: net.OnReadOpts): Promise<[net.Socket, net.Socket]> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'sotto-'));
  const address =
    process.platform === 'win32' ? `\\\\.\\pipe\\${path.basename(folder)}` : path.join(folder, 's');
  const server = net.createServer({ pauseOnConnect: true });
  try {
    await once(server.listen(address), 'listening');
    const reading = net.connect({ path: address, onread });
    const [accepted] = await Promise.all([once(server, 'connection'), once(reading, 'connect')]);
    return [reading, accepted[0] as net.Socket];
  } finally {
    server.close();
    await fs.rm(folder, { recursive: true, force: true });
  }
}

/**
 * Reads a program's output straight into blocks of one size. Through an ordinary pipe, Node makes a
 * new buffer for each 64 kB, and with raw video that costs half as much as encoding it.
 */
export class BlockReader {
  /** To be given to the program as its output, and then destroyed here. */
  writingEnd!: net.Socket;
  private socket!: net.Socket;
  private readonly full: Uint8Array[] = [];
  private readonly spare: Uint8Array[] = [];
  private filling: Uint8Array;
  private filled = 0;
  private wake = (): void => {};

  private constructor(private readonly size: number) {
    this.filling = new Uint8Array(size);
  }

  static async open(size: number): Promise<BlockReader> {
    const reader = new BlockReader(size);
    [reader.socket, reader.writingEnd] = await socketPair({
      buffer: () => reader.filling.subarray(reader.filled),
      callback: (count) => reader.took(count),
    });
    // A broken connection ends the output early, which the caller sees as a block that is missing.
    reader.socket.on('error', () => {}).on('close', () => reader.wake());
    return reader;
  }

  /** The next block. At the end of the output it is shorter, or empty. */
  async next(): Promise<Uint8Array> {
    while (this.full.length === 0 && !this.socket.closed) {
      this.socket.resume();
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    const block = this.full.shift() ?? this.filling.subarray(0, this.filled);
    this.socket.resume();
    return block;
  }

  /**
   * Hands back a block to be filled again. A block that is never handed back is never overwritten.
   */
  reuse(block: Uint8Array): void {
    if (!this.spare.includes(block)) this.spare.push(block);
  }

  close(): void {
    this.socket.destroy();
    this.writingEnd.destroy();
  }

  /** Notes that `count` bytes have arrived, and returns whether to go on reading. */
  private took(count: number): boolean {
    this.filled += count;
    if (this.filled < this.size) return true;
    this.full.push(this.filling);
    [this.filling, this.filled] = [this.spare.pop() ?? new Uint8Array(this.size), 0];
    this.wake();
    return this.full.length < BLOCKS_AHEAD;
  }
}
