// Keeps an open document supplied with its project's hidden names and frozen labels.
import { type IndexCopy, indexFor, isUnchanged, withChanges } from '@/lib/collab/index-copy';
import { Store } from '@/lib/collab/store';
import type { DocumentView } from '@/lib/model/api';
import type { IndexEntry } from '@/lib/model/hidden-names';
import type { Label } from '@/lib/pseudonyms/labels';
import { ApiError } from '../api/client';
import { fetchIndexChanges } from '../api/index-changes';
import { legacyNames } from '../offline/legacy-names';
import { storedIndex, updateStoredIndexes } from '../offline/offline-index';

/** How long a weak network may take before the device's copy is shown. */
const PATIENCE_MS = 4000;
const RETRY_MS = 5000;
/**
 * After writing the device's copy, rest this many times as long, so that the page stays responsive.
 */
const STORING_REST_FACTOR = 20;
const NO_LABELS: readonly Label[] = [];

export interface NamesAndLabels {
  index: readonly IndexEntry[];
  frozen: readonly Label[];
}

/** Runs `work` when asked, one run at a time. Asking during a run brings one more after it. */
function coalesced(work: () => Promise<unknown>): () => void {
  let [isRunning, isWanted] = [false, false];
  async function run(): Promise<void> {
    isRunning = true;
    while (isWanted) {
      isWanted = false;
      await work().catch(() => {});
    }
    isRunning = false;
  }
  return () => {
    isWanted = true;
    if (!isRunning) void run();
  };
}

/** Follows the server's index for one document. Make a new one when `document.sees` changes. */
export class LiveIndex extends Store<NamesAndLabels> {
  /** Asks the server what is new. */
  readonly catchUp = coalesced(() => this.ask());
  private readonly keepDeviceUp = coalesced(async () => {
    const startMs = performance.now();
    await updateStoredIndexes();
    const restMs = Math.min(RETRY_MS, STORING_REST_FACTOR * (performance.now() - startMs));
    await new Promise((resolve) => setTimeout(resolve, restMs));
  });
  private names: NamesAndLabels;
  private copy?: IndexCopy;
  /**
   * The device's copy may be shown until something has been, or the server says that this person's
   * rights have changed.
   */
  private mayShowStored = true;

  constructor(private readonly document: DocumentView) {
    super(() => this.names);
    this.names = this.namesIn();
  }

  private namesIn(copy?: Omit<IndexCopy, 'stamp'>, before?: NamesAndLabels): NamesAndLabels {
    const { id: documentId, createdAt, sees } = this.document;
    const own = { documentId, addedAt: Date.parse(createdAt) };
    const entries = !copy || copy.withheld.includes(documentId) ? [] : copy.entries;
    return {
      index: indexFor(own, entries, before?.index),
      frozen: sees.entities && copy?.labels.length ? copy.labels : NO_LABELS,
    };
  }

  private show(copy?: Omit<IndexCopy, 'stamp'>): void {
    if (copy) this.mayShowStored = false;
    const names = this.namesIn(copy, this.names);
    if (names.index === this.names.index && names.frozen === this.names.frozen) return;
    this.names = names;
    this.changed();
  }

  /**
   * Shows the device's copy. This is the last resort, since it may hold entries that the server now
   * withholds.
   */
  private async showStored(): Promise<void> {
    const copy = this.copy ?? (await legacyNames(this.document));
    if (this.mayShowStored) this.show(copy);
  }

  private async ask(): Promise<void> {
    const { projectId, sees } = this.document;
    if (!sees.colleagues || this.listeners.size === 0) return;
    this.copy ??= await storedIndex(projectId).catch(() => undefined);
    const late = setTimeout(() => void this.showStored(), PATIENCE_MS);
    try {
      const changes = await fetchIndexChanges(projectId, this.copy?.stamp, ({ afresh }) => {
        if (afresh) this.mayShowStored = false;
      });
      this.copy = withChanges(this.copy, changes);
      this.show(this.copy);
      if (!isUnchanged(changes) || changes.hasNewSettings) this.keepDeviceUp();
    } catch (error) {
      if (error instanceof ApiError && ['not-found', 'forbidden'].includes(error.code)) return;
      setTimeout(this.catchUp, RETRY_MS);
      await this.showStored();
    } finally {
      clearTimeout(late);
    }
  }
}
