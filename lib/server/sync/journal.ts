import { setTimeout as sleep } from 'node:timers/promises';
import * as Y from 'yjs';
import type { ServerMessage } from '@/lib/collab/messages';
import { receiptFor } from '@/lib/collab/receipt';
import { logError } from '../runtime/log';
import { metrics } from '../runtime/metrics';
import { applyStored, type StoredUpdate } from '../yjs';

const RETRY_MS = 1000;
/** The origin of changes that were read from the database. */
const STORED = Symbol('stored');

/**
 * Writes each change of one Yjs document to the database, and only then says "saved". Changes
 * that arrive during a write go into the next one together.
 */
export class Journal {
  /** The receipt for all that is committed. */
  receipt: string;
  /** The id of the last update that was read from the database. */
  lastRead = 0n;
  private isChanged = false;
  private readonly queue: Uint8Array[] = [];
  private writing?: Promise<void>;

  constructor(
    private readonly doc: Y.Doc,
    stored: readonly StoredUpdate[],
    private readonly append: (update: Uint8Array) => Promise<void>,
    private readonly tell: (message: ServerMessage) => void,
    private readonly stopping: AbortSignal,
  ) {
    // Yjs holds back changes that build on ones that it lacks, and applies them when those arrive.
    // If those come from the database, the held changes would pass for stored, or could delete what
    // is not yet written. So they are dropped: their sender's next sync brings them again.
    doc.on('afterTransaction', ({ doc: { store } }) => {
      store.pendingStructs = store.pendingDs = null;
    });
    this.read(stored);
    this.receipt = receiptFor(doc);
    doc.on('update', (update, origin) => {
      if (origin !== STORED) this.queue.push(update);
      this.isChanged = true;
      this.writing ??= this.write();
    });
  }

  /** Takes in what the database has, from any process. */
  read(updates: readonly StoredUpdate[]): void {
    applyStored(this.doc, updates, STORED);
    for (const { id } of updates) if (id > this.lastRead) this.lastRead = id;
  }

  /** Resolves when nothing is left to write, or the server stops and the database is away. */
  async drained(): Promise<void> {
    await this.writing;
  }

  private async write(): Promise<void> {
    let failing = false;
    while (this.isChanged) {
      this.isChanged = false;
      const count = this.queue.length;
      const receipt = receiptFor(this.doc);
      try {
        await (count > 0 && this.append(Y.mergeUpdates(this.queue)));
      } catch (error) {
        if (!failing) logError('Decisions could not be saved, and are tried again', error);
        failing = this.isChanged = true;
        metrics.failedSaves.inc();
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
