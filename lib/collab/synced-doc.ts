import { HocuspocusProvider, type HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import * as Y from 'yjs';
import type { ServerMessage } from './messages';
import { isCovered } from './receipt';

/**
 * Fills a Yjs document from a copy that outlives the page, and keeps that copy up to date until
 * the document is destroyed. `onFailure` is for a write that fails later.
 */
export type OpenCopy = (name: string, doc: Y.Doc, onFailure: () => void) => Promise<void>;

interface Options {
  name: string;
  socket: HocuspocusProviderWebsocket;
  /** Given for a document that this person writes. Those of others are not kept on the device. */
  openCopy?: OpenCopy;
  withPresence?: boolean;
  onChange(): void;
  onMessage?(message: ServerMessage): void;
}

/** One Yjs document, kept in step with the server and with its copy on this device. */
export class SyncedDoc {
  readonly doc = new Y.Doc();
  readonly provider: HocuspocusProvider;
  /** Whether the device's copy has been read. */
  loaded: boolean;
  /** Whether the server has ever sent its state. */
  received = false;
  /** Whether the server has refused this person the document, or the right to write it. */
  refused = false;
  deviceFailed = false;
  serverFailed = false;
  private readonly writable: boolean;
  private receipt?: string;
  private covered?: boolean;

  constructor({ name, socket, openCopy, withPresence, onChange, onMessage }: Options) {
    const update = (fields: Partial<SyncedDoc>): void => {
      Object.assign(this, fields);
      onChange();
    };
    this.loaded = !openCopy;
    this.writable = !!openCopy;
    const onFailure = (): void => update({ deviceFailed: true });
    void openCopy?.(name, this.doc, onFailure)
      .catch(onFailure)
      .then(() => update({ loaded: true }));
    this.doc.on('update', () => {
      this.covered = undefined;
      onChange();
    });
    this.provider = new HocuspocusProvider({
      name,
      document: this.doc,
      websocketProvider: socket,
      ...(withPresence ? {} : { awareness: null }),
      onSynced: () => update({ received: true }),
      onAuthenticated: ({ scope }) => update({ refused: this.writable && scope === 'readonly' }),
      onAuthenticationFailed: () => update({ refused: true }),
      onAwarenessChange: onChange,
      onOpen: () => this.renewPresence(),
      onStateless: ({ payload }) => {
        const message = JSON.parse(payload) as ServerMessage;
        if (message.type === 'saved') {
          this.receipt = message.receipt;
          this.covered = undefined;
          update({ serverFailed: false });
        }
        if (message.type === 'not-saved') update({ serverFailed: true });
        onMessage?.(message);
      },
    });
    this.provider.attach();
  }

  /** Whether the database has all that this person wrote here. */
  get saved(): boolean {
    if (!this.writable) return true;
    this.covered ??= isCovered(this.doc, this.receipt);
    return this.loaded && this.covered;
  }

  close(): void {
    this.provider.destroy();
    this.doc.destroy();
  }

  /** Presence ignores a state that it has seen before, even one that a lost connection removed. */
  private renewPresence(): void {
    const { awareness } = this.provider;
    if (!awareness) return;
    for (const client of awareness.meta.keys()) {
      if (client !== awareness.clientID) awareness.meta.delete(client);
    }
    awareness.setLocalState(awareness.getLocalState());
  }
}
