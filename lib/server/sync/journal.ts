import { setTimeout as sleep } from 'node:timers/promises';
import * as Y from 'yjs';
import type { ServerMessage } from '@/lib/collab/messages';
import { receiptFor } from '@/lib/collab/receipt';
import { logError } from '../log';

const RETRY_MS = 1000;

/**
 * Writes each change of one Yjs document to the database, and only then says "saved". Changes
 * that arrive during a write go into the next one together.
 */
export class Journal {
  /** The receipt for all that is committed. */
  receipt: string;
  private readonly queue: Uint8Array[] = [];
  private writing?: Promise<void>;

  constructor(
    private readonly doc: Y.Doc,
    private readonly append: (update: Uint8Array) => Promise<void>,
    private readonly tell: (message: ServerMessage) => void,
    private readonly stopping: AbortSignal,
  ) {
    this.receipt = receiptFor(doc);
    doc.on('update', (update) => {
      this.queue.push(update);
      this.writing ??= this.write();
    });
  }

  /** Resolves when nothing is left to write, or the server stops and the database is away. */
  async drained(): Promise<void> {
    await this.writing;
  }

  private async write(): Promise<void> {
    let failing = false;
    while (this.queue.length > 0) {
      const count = this.queue.length;
      const receipt = receiptFor(this.doc);
      try {
        await this.append(Y.mergeUpdates(this.queue));
      } catch (error) {
        if (!failing) logError('Decisions could not be saved, and are tried again', error);
        failing = true;
        this.tell({ type: 'not-saved' });
        // The clients got no receipt, so they still hold these changes and will send them again.
        if (this.stopping.aborted) break;
        await sleep(RETRY_MS);
        continue;
      }
      failing = false;
      this.queue.splice(0, count);
      this.receipt = receipt;
      this.tell({ type: 'saved', receipt });
    }
    this.writing = undefined;
  }
}
