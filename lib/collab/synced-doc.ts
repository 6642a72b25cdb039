import { HocuspocusProvider, type HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import * as Y from 'yjs';
import type { Revisions, ServerMessage } from './messages';
import { renewPresence } from './presence';
import { unsavedIn } from './receipt';
import { recordsOf } from './shapes';
import { joinTombstones } from './tombstones';

/** What the server last said of a document, kept with its copy for a start without the server. */
export type LastMessages = { received?: true } & { [M in ServerMessage as M['type']]?: M };

export interface DeviceCopy {
  lastMessages: LastMessages;
  remember(lastMessages: LastMessages): void;
}

/**
 * Fills a Yjs document from a copy that outlives the page, and keeps that copy up to date until
 * the document is destroyed. `onFailure` is for a write that fails later.
 */
export type OpenCopy = (
  name: string,
  doc: Y.Doc,
  onFailure: () => void,
) => Promise<DeviceCopy | undefined>;

interface Options {
  name: string;
  socket: HocuspocusProviderWebsocket;
  writable: boolean;
  openCopy: OpenCopy;
  withPresence: boolean;
  onChange(): void;
}

/** One Yjs document, kept in step with the server and with its copy on this device. */
export class SyncedDoc {
  readonly doc = new Y.Doc();
  readonly provider: HocuspocusProvider;
  lastMessages: LastMessages = {};
  /** Whether the device's copy has been read. */
  loaded = false;
  /** Whether the server has sent its state since this was opened. */
  synced = false;
  /** Whether the server has refused this person the document, or the right to write it. */
  refused = false;
  deviceFailed = false;
  serverFailed = false;
  revisions?: Revisions;
  private readonly writable: boolean;
  private copy?: DeviceCopy;
  private unsavedCount?: number;

  constructor({ name, socket, writable, openCopy, withPresence, onChange }: Options) {
    this.writable = writable;
    const update = (fields: Partial<SyncedDoc>): void => {
      Object.assign(this, fields);
      this.unsavedCount = undefined;
      if (fields.lastMessages) this.copy?.remember(fields.lastMessages);
      onChange();
    };
    const onFailure = (): void => update({ deviceFailed: true });
    void openCopy(name, this.doc, onFailure)
      .then((copy) => (this.copy = copy), onFailure)
      .then(() => {
        update({
          loaded: true,
          lastMessages: { ...this.copy?.lastMessages, ...this.lastMessages },
        });
        // Shrink the device's copy by joining its deleted records. Not while changes are unsaved,
        // since counting those needs the records.
        if (this.copy && this.unsaved === 0) joinTombstones(recordsOf(this.doc));
      });
    this.doc.on('update', () => update({}));
    this.provider = new HocuspocusProvider({
      name,
      document: this.doc,
      websocketProvider: socket,
      ...(withPresence ? {} : { awareness: null }),
      onSynced: () =>
        update({ synced: true, lastMessages: { ...this.lastMessages, received: true } }),
      onAuthenticated: ({ scope }) => update({ refused: writable && scope === 'readonly' }),
      onAuthenticationFailed: () => update({ refused: true }),
      onOpen: () => renewPresence(this.provider),
      onStateless: ({ payload }) => {
        const message = JSON.parse(payload) as ServerMessage;
        if (message.type === 'not-saved') return update({ serverFailed: true });
        if (message.type === 'revisions') return update({ revisions: message });
        const serverFailed = this.serverFailed && message.type !== 'saved';
        update({ serverFailed, lastMessages: { ...this.lastMessages, [message.type]: message } });
      },
    });
    this.provider.attach();
  }

  /** How many of the changes in it the database does not have. */
  get unsaved(): number {
    return this.writable
      ? (this.unsavedCount ??= unsavedIn(this.doc, this.lastMessages.saved?.receipt))
      : 0;
  }

  close(): void {
    this.provider.destroy();
    this.doc.destroy();
  }
}
